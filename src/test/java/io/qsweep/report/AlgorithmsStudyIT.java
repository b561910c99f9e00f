package io.qsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small contest, from its job to its query and report. */
@Tag(Parts.SWEEPS)
@Tag("slow")
class AlgorithmsStudyIT {
  private static final String JOB =
      """
      devices: {timed: {cnot_seconds: 0, shot_seconds: 1, batch_seconds: 0}}
      grids:
        - &tuning {equation: advection, qubits: 4, final_time: 1/4, device: timed, ansatz: layered, layers: 5,
                   algorithm: mclachlan, cutoff: [1e-4, 0.01, 0.5], seed: 1..4,
                   find: &target {least: shots, between: [1e3, 1e9], within: 2, precision: 10, success: 0.75}}
        - {<<: *tuning, seed: 5..6, find: {<<: *target, success: 1}}
      """;

  @Test
  void theQueryReportsTheTunedCutoffOnTheOtherSeeds(@TempDir Path temp) throws Exception {
    Path folder = temp.resolve("out");
    Outcome.of("run", Files.writeString(temp.resolve("job.yaml"), JOB), "--out", folder).ok();
    // The default scheme of advection is another, and the target must have the runs' own.
    assertThat(Folders.query(folder, "SELECT scheme, algorithm FROM runs WHERE method = 'ideal'"))
        .containsExactly("heun null");
    String query =
        "SELECT value, total_shots, batches, qpu_seconds FROM thresholds WHERE cutoff = 0.01 AND success = 1";
    String reported =
        Outcome.of("sql", folder, query, "--format=csv").ok().out().lines().toList().get(1);

    assertThat(
            Outcome.of("sql", folder, "--file", "jobs/queries/algorithms.sql", "--format=csv")
                .ok()
                .out()
                .lines())
        .hasSize(2)
        .last()
        .asString()
        .startsWith("advection,\"layers, mclachlan\",cutoff 0.01,found," + reported + ",");

    Outcome.of("report", folder).ok();
    assertThat(folder.resolve("report/index.html"))
        .content()
        .contains(
            "limited by cutoff, lower cutoff", "limited by shots, raise shots or raise cutoff");
    assertThat(folder.resolve("report/shots-1.svg"))
        .content()
        .contains("McLachlan cutoff 0.01", "McLachlan cutoff 0.5");
  }
}
