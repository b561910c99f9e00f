package io.qsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small study of noise, from its job to its report. */
@Tag(Parts.SWEEPS)
class NoisyStudyIT {
  private static final String JOB =
      """
      grids:
        - &base {equation: advection, qubits: 5, modes: 5, final_time: 1/4, optimizer: newton, cost: increment,
                 mitigation: [none, both], cnot_error: [0, 1e-4, 1e-3, 3e-3]}
        - &clean {<<: *base, cnot_error: 0, gate_error: [1e-4, 1e-3, 3e-3]}
        - {<<: *clean, gate_error: 0, readout_error: [1e-3, 1e-2, 0.1]}
        - {<<: *clean, gate_error: 0, t2: [1e3, 1e4, 1e5]}
        - {<<: *clean, gate_error: 0, find: {least: t1, between: [10, 1e6], within: 2, precision: 3}}
      """;

  @Test
  void itFindsThresholdsAndDrawsEachAxis(@TempDir Path temp) throws Exception {
    Path folder = temp.resolve("out");
    assertThat(
            Outcome.of("run", Files.writeString(temp.resolve("job.yaml"), JOB), "--out", folder)
                .ok()
                .out())
        .contains("limited by noise, lower it or use mitigation both");
    assertThat(
            Folders.query(
                folder, "SELECT mitigation, status, t2 IS NULL FROM thresholds ORDER BY value"))
        .containsExactly("both found true", "none found true");
    Path stale = Files.createDirectories(folder.resolve("report")).resolve("noise-t1-9.svg");
    Files.writeString(stale, "stale");
    Outcome.of("report", folder).ok();
    assertThat(stale).doesNotExist();
    for (Axis<Double> axis : Axes.NOISE) {
      assertThat(folder.resolve("report/noise-" + axis.key().replace('_', '-') + "-1.svg"))
          .content()
          .contains("mitigation: none", "mitigation: both", "ideal");
    }
  }

  @Test
  void searchesOnDevicesAreRankedAndTheirTimesStored(@TempDir Path temp) throws Exception {
    Path folder = temp.resolve("out");
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            """
            devices: {slow: {from: ibm-kingston, shot_seconds: 1, price_per_second: 2}}
            grid: {equation: advection, qubits: 4, modes: 3, final_time: 1/4, optimizer: newton, cost: increment,
                   design: [paper, register], device: [slow, ibm-kingston], mitigation: rescale, calibrate: run, seed: 1..3,
                   find: {least: shots, between: [10, 1e5], within: 1.2, precision: 4}}
            """);
    String ranked =
        "(?s).*register.{1,60}ibm-kingston.*paper.{1,60}ibm-kingston.*register.{1,60}slow.*paper.{1,60}slow.*2026-04-15.*";

    String printed = Outcome.of("run", job, "--out", folder).ok().out();

    assertThat(printed).matches(ranked);
    assertThat(Outcome.of("run", job, "--out", folder).ok().out()).isEqualTo(printed);
    assertThat(
            Folders.query(
                folder,
                """
                SELECT DISTINCT t.batches, t.qpu_seconds = s.qpu_seconds AND t.qpu_seconds = r.qpu_seconds,
                  round(t.qpu_price / s.qpu_seconds, 9), s.qpu_price = r.qpu_price AND s.batches = r.batches
                FROM thresholds t JOIN summary s USING (setting_id) JOIN runs r USING (setting_id) ORDER BY 3
                """))
        .containsExactly("8.0 true 1.6 true", "8.0 true 2.0 true");
    Outcome.of("report", folder).ok();
    assertThat(folder.resolve("report/index.html")).content().matches(ranked);
  }
}
