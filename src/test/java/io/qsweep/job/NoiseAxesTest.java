package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.input.InvalidInputException;
import io.qsweep.solver.Axes;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class NoiseAxesTest {
  private static final String ROD =
      "equations: {rod: {boundary: {left: dirichlet, right: neumann}, fields: {u: {rhs: dxx(u) + dx(u), initial: sin(pi*x/2)}}}}\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wave, qubits: 4, cnot_error: -1e-3 | cnot_error must be a fraction from 0 to 0.75
          wave, qubits: 4, gate_error: 0.999 | such as 1e-3 for 0.1%, not 0.999
          wave, qubits: 4, readout_error: 1% | readout_error must be a number
          wave, qubits: 4, t1: 0 | t1 must be above 0
          wave, qubits: 4, t1: [100, 1000], t2: 1000 | t2 is 1000, and no qubit has more than twice its t1 of 100
          wave, qubits: 4, t1: 100, mitigation: rescal | did you mean 'rescale'?
          burgers, qubits: 10..11, t1: 1e4 | with a QFT on 11 qubits, and noise is simulated exactly on at most 10. Lower qubits
          rod, qubits: 9, t1: 1e4 | with a QFT on 11 qubits
          wave, qubits: 12, modes: [511, 512], t1: 1e4 | loads its modes on 11 qubits, and noise is simulated exactly on at most 10. Lower modes
          burgers, qubits: 6, simulator: gates, cnot_error: [0, 1e-3] | of 13 qubits, and the gate simulator stops at 11 under noise
          burgers, qubits: 9, modes: [31, 32], design: compact, t1: 1e4 | takes 2^24 numbers to simulate, and the limit is 2^23. Lower modes
          burgers, qubits: 9, modes: [7, 15], design: compact, simulator: gates, t1: 1e4 | of 12 qubits, and the gate simulator stops at 11
          wave, qubits: 4, design: register, optimizer: newton | under cost paper. Use cost increment with it; in a job, exclude the pair
          wave, qubits: 4, design: register, cost: increment | which nelder-mead does not take. Use one of newton, adam, lbfgs with it
          wave, qubits: 4, design: register, ansatz: layered | the angles of layered are none. Use design compact
          wave, qubits: 4, t2: 100, find: {least: t1, between: [10, 1e4], within: 2} | at an end of between, t2 is 100
          """)
  void whatCannotWorkIsRefusedWithTheJob(String grid, String cause) {
    assertThatThrownBy(() -> Jobs.of(ROD + "grid: {equation: " + grid + "}"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wave, qubits: 4, cnot_error: [0, 1e-3], mitigation: [none, zne, both] | 4
          wave, qubits: 4, method: [classical, ideal], cnot_error: [1e-4, 1e-3] | 2
          wave, qubits: 4, t1: [100, 1000], t2: [150, 1500], exclude: {t1: 100, t2: 1500} | 3
          advection, qubits: 16, modes: 511, t1: 1e4 | 1
          rod, qubits: 8, t1: 1e4 | 1
          wave, qubits: 4, device: ibm-kingston, mitigation: [none, zne, both], calibrate: [call, run] | 4
          wave, qubits: 4, method: [ideal, svf], design: [paper, compact], device: [ibm-kingston, quantinuum-helios] | 5
          burgers, qubits: 20, design: compact, t1: 1e4 | 1
          """)
  void onlyWhatCanDifferMakesRuns(String grid, int runs) {
    assertThat(Jobs.of(ROD + "grid: {equation: " + grid + "}").runs()).hasSize(runs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t1: 1e-4 | t1
          t1: [1e-4, 2e-4, 3], t2: 1e-4 | t1
          t2: 1.5 | t2
          t1: 500, t2: 8e-5 | t2
          find: {least: t1, between: [1e-6, 1e-3], within: 2} | t1
          t1: 10 |
          t1: 1e-4, method: ideal |
          find: {least: t1, between: [1, 1e4], within: 2} |
          """)
  void aTimeThatLooksLikeSecondsIsWarnedOfOnce(String times, @Nullable String axis) {
    assertThat(Jobs.of("grid: {equation: wave, qubits: 4, " + times + "}").warnings())
        .hasSize(axis == null ? 0 : 1)
        .allMatch(warning -> warning.startsWith(axis + " is in CNOT durations, not seconds"));
  }

  @Test
  void aSearchAlongT1TellsAGivenT2FromOneThatFollows() {
    String grid =
        "{equation: wave, qubits: 4, %s find: {least: t1, between: [50, 1e4], within: 2}}";
    Job job = Jobs.of("grids: [" + grid.formatted("") + ", " + grid.formatted("t2: 100,") + "]");
    assertThat(job.searches())
        .map(search -> search.atEasyEnd().get(Axes.T2))
        .containsExactly(2e4, 100.0);
  }

  @Test
  void theShippedStudyIsAJob() throws IOException {
    Job job = Jobs.load(Path.of("jobs/hardware.yaml"));
    assertThat(job.warnings()).isEmpty();
    assertThat(job.searches())
        .allMatch(search -> search.example().isGiven(Axes.DEVICE) && search.seedCount() == 20)
        .map(search -> search.example().equation().name())
        .contains("advection", "wave", "burgers");
  }
}
