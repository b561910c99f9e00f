package io.qsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Circuits;
import io.qsweep.Folders;
import io.qsweep.Parts;
import io.qsweep.Sweeps;
import io.qsweep.report.Choice;
import io.qsweep.report.Report;
import io.qsweep.report.ReportFolder;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import io.qsweep.tables.Repair;
import io.qsweep.tables.Results;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Parts.SWEEPS)
class OwnAnsatzIT {
  private static final String GRID =
      "grid: {equation: advection, final_time: 1/8, ansatz: %s, %s}\n";
  private static final String ORDERS =
      "SELECT ansatz, qubits, finer_qubits FROM summary ORDER BY ALL";

  private final Sweeps sweeps = new Sweeps();

  @TempDir Path temp;

  @Test
  void aNameFollowsTheJobAndEditedGatesAreNewRuns() throws Exception {
    Path out = temp.resolve("out");
    String narrow = Circuits.linear(2, 1);
    String wide = Circuits.linear(3, 2);
    sweeps.run(out, job("old", "method: ideal, qubits: 2", narrow));
    assertThat(
            sweeps.run(out, job("new", "method: ideal, qubits: 2..3", "// mine\n" + narrow, wide)))
        .endsWith("1 done, 1 to run");
    assertThat(Folders.query(out, ORDERS)).containsExactly("new 2 3", "new 3 null");

    String edited =
        job("new", "method: ideal, qubits: 2..3", narrow, wide.replace("cx q[1]", "cz q[1]"));
    assertThat(sweeps.run(out, edited)).endsWith("1 done, 1 to run");
    assertThat(Folders.query(out, ORDERS)).containsExactly("new 2 3", "new 3 null", "new~1 3 null");
    assertThat(Folders.query(out, "SELECT count(DISTINCT series_id) FROM runs"))
        .containsExactly("2");
    String id = Folders.query(out, "SELECT ansatz_id FROM runs WHERE ansatz = 'new~1'").get(0);
    assertThat(out.resolve("ansatzes/" + id + ".qasm")).content().isEqualToIgnoringWhitespace(wide);
  }

  @Test
  void viewsAreAddedToFinishedRunsKeptDrawnAndRepaired() throws Exception {
    Path out = temp.resolve("out");
    String search =
        "optimizer: lbfgs, start: seeded, seed: 1..2, find: {least: qubits, between: [2, 3], error: 0.04}";
    String plain = job("own", search, Circuits.linear(2, 1), Circuits.linear(3, 2));
    String errors = "SELECT run_id, l1, infidelity, cost_calls FROM runs ORDER BY 1";
    sweeps.run(out, plain);
    List<String> before = Folders.query(out, errors);
    assertThat(Folders.query(out, "SELECT count(*) FROM traces")).containsExactly("0");
    assertThat(Folders.query(out, "SELECT ansatz, ansatz_id LIKE '2-%+3-%' FROM thresholds"))
        .containsExactly("own true");

    assertThat(sweeps.run(out, plain + "trace: true")).contains(" 0 done");
    assertThat(sweeps.run(out, plain + "landscape: 20")).contains(" 0 done");
    assertThat(sweeps.run(out, plain + "trace: true")).endsWith(" 0 to run");
    assertThat(Folders.query(out, errors)).isEqualTo(before);
    assertThat(
            Folders.query(
                out,
                "SELECT DISTINCT gradient_variance > 0, trace_rows = (SELECT count(*) FROM traces WHERE run_id = runs.run_id) FROM runs"))
        .containsExactly("true true");

    ResultsFolder folder = sweeps.folder(out);
    Path report = temp.resolve("report");
    Report.write(
        new Results(sweeps::spark, folder),
        "own",
        new ReportFolder(folder.storage(), new org.apache.hadoop.fs.Path(report.toUri())),
        Choice.ALL);
    assertThat(report.resolve("parameters-1.svg")).content().contains("parameters[1]");
    assertThat(report.resolve("traces-1.svg"))
        .content()
        .contains("the first minimisation", "3 qubits");
    assertThat(report.resolve("infidelity-1.svg")).content().contains("3 qubits");
    assertThat(report.resolve("gradient-variance-1.svg")).content().contains("own ansatz");

    Path sound = Folders.copy(out, temp.resolve("sound"));
    for (String file : Folders.files(out.resolve("traces"))) {
      Files.delete(out.resolve("traces").resolve(file));
    }
    StringWriter said = new StringWriter();
    Repair.run(sweeps::spark, folder, new PrintWriter(said));
    assertThat(said.toString()).contains("kept 0 whole runs");
    sweeps.run(out, plain + "trace: true\nlandscape: 20");
    Folders.assertSameRows(out, sound, Table.MEASURED);

    assertThat(sweeps.run(out, plain.replace("own", "mine"))).endsWith(" 0 to run");
    assertThat(
            Folders.query(
                out, "SELECT ansatz FROM thresholds UNION SELECT ansatz FROM convergence"))
        .containsExactly("mine");
  }

  private static String job(String name, String axes, String... circuits) {
    StringBuilder text = new StringBuilder("ansatzes:\n  " + name + ":\n");
    for (String circuit : circuits) {
      text.append("    - |\n").append(circuit.indent(6));
    }
    return text + GRID.formatted(name, axes);
  }
}
