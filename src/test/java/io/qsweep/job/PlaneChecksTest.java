package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.equation.Equation;
import io.qsweep.input.InvalidInputException;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plane is refused or warned for, before any run starts. */
@Tag(Parts.INPUT)
class PlaneChecksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          qubits: 12 | qubits counts for each direction and is at most 11, not 12. Lower qubits.
          qubits: 24, ansatz: layered | at most 11, not 24
          qubits: 7, modes: 32 | modes counts for each direction and is at most 31, not 32
          qubits: 10, method: classical | Lower samples or qubits
          qubits: 9, ansatz: layered | Lower layers or qubits
          qubits: 6, simulator: gates | a circuit of 25 qubits
          qubits: 6, cnot_error: 0.001 | with a QFT on 12 qubits
          find: {least: qubits, between: [3, 14], error: 0.1} | at most 11, not 14
          """)
  void aRunPastALimitIsRefused(String grid, String message) {
    assertThatThrownBy(() -> job("periodic", "u*dx(u)", "1", grid))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void soItIsInJava() {
    Equation plane = Runs.stated("{x: [0, 1], y: [0, 1]}", "periodic", "u", "1");
    RunResult result = Solver.solve(RunSpec.builder(plane, 16).build());
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("at most 11");
  }

  @Test
  void modesThatTheGridCapsAreNotRefused() {
    assertThat(job("periodic", "u", "1", "qubits: 6, modes: 99").warnings())
        .containsExactly("modes 99 is capped at 31 on 6 qubits");
  }

  @Test
  void dataThatIsNotFiniteIsPlaced() {
    assertThatThrownBy(() -> job("periodic", "u", "1/(y - 0.5)", "qubits: 3"))
        .hasMessageContaining("not finite at x = 0, y = 0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          periodic | u | y*sin(2*pi*x)^2 | jumps between y = 2 and y = 0 where x = 0.0625
          {bottom: neumann, top: neumann} | u | x*cos(pi*y) | jumps between x = 1 and x = 0
          {bottom: dirichlet, top: dirichlet} | u | y*cos(2*pi*x) | contradicts its top wall where x = 0: its value there is 2
          neumann | u | cos(pi*x) + sin(pi*y) | its bottom wall where x = 0.0313: its slope there is 3.14
          periodic | u | sin(16*pi*(2*x - y)) | varies between the points of 4 qubits
          periodic | u | sin(5*pi*y) | is badly held by 3 modes
          periodic | cos(6*pi*y) + u | 1 | a coefficient or source of e is badly held
          periodic | 4*dyy(u) | 1 | heun is past its stability limit
          periodic | 12*dx(u) - 24*dy(u) | 1 | heun is past its stability limit
          """)
  void dataThatFitsBadlyInYIsWarnedOf(String boundary, String rhs, String initial, String warning) {
    assertThat(job(boundary, rhs, initial, "qubits: 4, modes: 3").warnings())
        .first()
        .asString()
        .contains(warning);
  }

  private static Job job(String boundary, String rhs, String initial, String grid) {
    return Job.parse(
        """
        equations:
          e: {domain: {x: [0, 1], y: [0, 2]}, boundary: %s, fields: {u: {rhs: '%s', initial: '%s'}}}
        grid: {equation: e, %s}
        """
            .formatted(boundary, rhs, initial, grid));
  }
}
