package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.Circuits;
import io.qsweep.Folders;
import io.qsweep.Outcome;
import io.qsweep.Parts;
import io.qsweep.solver.Axes;
import io.qsweep.solver.RunSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class AnsatzesTest {
  private static final String BLOCK = "ansatzes:\n  My_Own: [a-3.qasm, in here/a-4.qasm]\n";
  private static final String GRID = "grid: {equation: advection, method: ideal, final_time: 0.1, ";

  @TempDir Path folder;

  @BeforeEach
  void writeTheCircuits() throws IOException {
    Files.writeString(folder.resolve("a-3.qasm"), Circuits.linear(3, 1));
    Files.writeString(
        Files.createDirectory(folder.resolve("in here")).resolve("a-4.qasm"),
        Circuits.linear(4, 1));
    Files.writeString(folder.resolve("bad.qasm"), Circuits.of(3, 1, "ry(t0) q[0];\nrx(t0) q[1];"));
  }

  @Test
  void itsWidthsAreOneSeriesBesideTheBuiltInOnes() throws IOException {
    List<RunSpec> runs =
        runs(
            BLOCK
                + GRID
                + "qubits: 3..5, ansatz: [my-own, layered], layers: [1, 2], exclude: {ansatz: MY_OWN, qubits: 5}}");
    assertThat(runs.stream().map(Axes.ANSATZ::cell))
        .hasSize(8)
        .startsWith("My_Own", "My_Own", "layered");
    assertThat(runs.get(0).seriesId()).isEqualTo(runs.get(1).seriesId());
    assertThat(runs.get(0).get(Axes.LAYERS)).isNull();
    assertThat(runs.get(0).modes()).isNull();
  }

  @Test
  void aRunsIdCoversOnlyTheGatesOfItsWidth() throws IOException {
    String inline = "ansatzes:\n  other: |\n" + ("// mine\n" + Circuits.linear(3, 1)).indent(4);
    RunSpec fromFile = runs(BLOCK + GRID + "qubits: 3, ansatz: my_own}").get(0);
    assertThat(runs(inline + GRID + "qubits: 3, ansatz: other}").get(0).runId())
        .isEqualTo(fromFile.runId());
    assertThat(
            runs(inline.replace("cx q[0]", "cz q[0]") + GRID + "qubits: 3, ansatz: other}")
                .get(0)
                .runId())
        .isNotEqualTo(fromFile.runId());
  }

  @Test
  void twoNamesForOneCircuitGiveOneRunAndAWarning() throws IOException {
    Job job =
        Jobs.load(
            write(BLOCK + "  twin: a-3.qasm\n" + GRID + "qubits: 3, ansatz: [twin, my_own]}"));
    assertThat(job.runs()).hasSize(1);
    assertThat(job.warnings())
        .anyMatch(text -> text.startsWith("My_Own has the same gates as twin"));
  }

  @Test
  void aGridsViewsOverrideTheJobsAndAddToAnEarlierGrids() throws IOException {
    List<RunSpec> runs =
        runs(
            """
            trace: true
            grids:
              - {equation: wave, qubits: 3..4, ansatz: layered, trace: no}
              - {equation: wave, qubits: 4, ansatz: [layered, fourier], landscape: 50}
            """);
    assertThat(runs.stream().map(run -> run.isTraced() + " " + run.get(Axes.LANDSCAPE)))
        .containsExactly("false null", "true 50", "true null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: bad.qasm             | ansatz: a, qubits: 3 | bad.qasm, line 6: 'rx' is a complex gate
          a: none.qasm            | ansatz: a, qubits: 3 | line 2: there is no file
          a: in here              | ansatz: a, qubits: 3 | is a folder
          a: []                   | ansatz: a, qubits: 3 | line 2: the ansatz a has no circuit
          a: {file: a-3.qasm}     | ansatz: a, qubits: 3 | a list of OpenQASM 3 files
          a: [a-3.qasm, a-3.qasm] | ansatz: a, qubits: 3 | both have 3 qubits
          layered: a-3.qasm       | qubits: 3            | cannot name an ansatz
          a: a-3.qasm             | ansatz: a, qubits: 4 | a-3.qasm, line 9 has 3. Add one of that width
          abc: a-3.qasm           | ansatz: abd, qubits: 3 | did you mean 'abc'
          a: a-3.qasm             | ansatz: a, qubits: 3, ansatz_id: x | unknown key 'ansatz_id'
          a: a-3.qasm             | ansatz: a, find: {least: qubits, between: [2, 3], error: 1} | no circuit of 2 qubits
          a: a-3.qasm             | qubits: 3, start: seeded | leave start out
          a: a-3.qasm             | qubits: 3, entanglement: full | leave entanglement out
          a: a-3.qasm             | qubits: 3, trace: [true, false] | takes a single value
          a: a-3.qasm             | qubits: 3, landscape: 1 | landscape must be
          """)
  void whatCannotServeIsRefusedBeforeAnythingIsWritten(String entry, String axes, String message)
      throws IOException {
    Path out = folder.resolve("out");
    Outcome.of("run", write("ansatzes:\n  " + entry + "\n" + GRID + axes + "}"), "--out", out)
        .refused(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void solveAndCircuitsTakeThemFromTheJob() throws IOException {
    Object[] flags = {
      write(BLOCK), "--equation=advection", "--qubits=3", "--final-time=0.1", "--ansatz=my-own"
    };
    assertThat(Outcome.of("solve", flags, "--method=ideal", "--landscape=20", "--json").ok().out())
        .contains("\"ansatz\":\"My_Own\"", "\"gradient_variance\":0.", "\"landscape\":20")
        .contains(runs(BLOCK + GRID + "qubits: 3, ansatz: my_own}").get(0).runId());
    Outcome.of("circuits", flags, "--out", folder.resolve("out")).ok();
    assertThat(Folders.files(folder.resolve("out"))).contains("term-001.qasm");
  }

  private Path write(String job) throws IOException {
    return Files.writeString(folder.resolve("job.yaml"), job);
  }

  private List<RunSpec> runs(String job) throws IOException {
    return Jobs.load(write(job)).runs().stream().map(Job.Run::spec).toList();
  }
}
