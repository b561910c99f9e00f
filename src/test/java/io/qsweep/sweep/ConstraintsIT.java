package io.qsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.report.Choice;
import io.qsweep.report.Report;
import io.qsweep.report.ReportFolder;
import io.qsweep.store.ResultsFolder;
import io.qsweep.tables.Repair;
import io.qsweep.tables.Results;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Parts.SWEEPS)
class ConstraintsIT {
  private static final String JOB =
      """
    equations:
      ring:
        fields: {u: {constraint: -dxx(u) = 4*pi^2*sin(2*pi*x), exact: sin(2*pi*x)}}
        observables: {peak: "at(u, 1/4)", power: integral(u^2)}
      decay:
        fields: {u: {rhs: v, initial: sin(2*pi*x)}, v: {constraint: v = -u}}
        observables: {power: integral(u^2)}
    grids:
      - {equation: ring, method: classical, qubits: 3..5}
      - {equation: ring, method: classical, find: {least: qubits, between: [3, 6], observable: peak, error: 0.01}}
      - equation: decay
        qubits: 3
        modes: 1
        scheme: euler
        dt: 1/2
        optimizer: newton
        seed: 1..3
        find: {least: shots, between: [100, 1e10], precision: 10, observable: power, error: 1e-4}
    """;

  private final Sweeps sweeps = new Sweeps();

  @Test
  void observablesAreStoredSearchedDrawnAndRepaired(@TempDir Path temp) throws Exception {
    Path out = temp.resolve("out");
    sweeps.run(out, JOB);
    assertThat(sweeps.run(out, JOB)).endsWith(" 0 to run");

    // The peak is (π/N)²/sin²(π/N): 1.053, 1.013 and 1.003.
    assertThat(
            Folders.query(
                out,
                """
    SELECT qubits, step, t, round(value, 3), round(exact, 6), value = runs.observables['peak'],
      coalesce(scheme, dt), coalesce(cfl, final_time, time_step)
    FROM observables JOIN runs USING (run_id) WHERE name = 'peak' ORDER BY 1"""))
        .containsExactly(
            "3 0 0.0 1.053 1.0 true null null",
            "4 0 0.0 1.013 1.0 true null null",
            "5 0 0.0 1.003 1.0 true null null");
    assertThat(
            Folders.query(
                out,
                "SELECT round(\"order\", 1), round(self_order, 1) FROM summary WHERE equation = 'ring' AND qubits = 3"))
        .containsExactly("2.0 2.0");
    assertThat(
            Folders.query(
                out,
                "SELECT observable, measure, status, IF(axis = 'qubits', value, 0) FROM thresholds ORDER BY 1"))
        .containsExactly("peak observable found 5.0", "power observable_to_ideal found 0.0");
    // Two of Euler's steps leave a quarter of the wave, and so 1/32 of power.
    assertThat(
            Folders.query(
                out,
                """
    SELECT count(*), max(abs(o.value - 1/32)) < 1e-4, count(exact)
    FROM thresholds JOIN runs USING (setting_id) JOIN observables AS o USING (run_id)
    WHERE axis = 'shots' AND t = 1"""))
        .containsExactly("3 true 0");

    ResultsFolder folder = sweeps.folder(out);
    Path report = temp.resolve("report");
    Report.write(
        new Results(sweeps::spark, folder),
        "constraints",
        new ReportFolder(folder.storage(), new org.apache.hadoop.fs.Path(report.toUri())),
        Choice.ALL);
    assertThat(report.resolve("index.html"))
        .content()
        .contains(
            "converges: limited by grid",
            "for error 0.01 in peak",
            "ring: u(x)",
            "decay, M = 1: power",
            "ring: self-convergence");
    assertThat(Folders.files(report))
        .filteredOn(name -> name.matches("observable-\\d+\\.svg"))
        .map(name -> Files.readString(report.resolve(name)))
        .anyMatch(
            svg ->
                svg.contains("ring: peak") && svg.contains(">exact<") && svg.contains(">qubits<"))
        .anyMatch(svg -> svg.contains("decay") && !svg.contains(">exact<") && svg.contains(">t<"));

    for (String file : Folders.files(out.resolve("observables"))) {
      Files.delete(out.resolve("observables").resolve(file));
    }
    StringWriter said = new StringWriter();
    Repair.dryRun(sweeps::spark, folder, new PrintWriter(said));
    assertThat(said.toString()).contains("would keep 0 whole runs");
  }
}
