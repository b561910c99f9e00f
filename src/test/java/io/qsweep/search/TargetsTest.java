package io.qsweep.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.qsweep.job.Job;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a target is held against, in searches over real runs. */
class TargetsTest {
  private static final String EQUATIONS =
      """
      equations:
        waves: {fields: {u: {rhs: -dx(u), initial: sin(2*pi*x) + sin(10*pi*x)/10}}}
        waves-exact: {fields: {u: {rhs: -dx(u), initial: sin(2*pi*x) + sin(10*pi*x)/10, exact: sin(2*pi*(x - t)) + sin(10*pi*(x - t))/10}}}
      """;

  /**
   * Fewer than five modes lose the short wave, whose L1 norm is 0.064. Its lag adds 1e-3 at 7
   * qubits.
   */
  @ParameterizedTest
  @CsvSource({
    "'method: ideal, qubits: 7', 'least: modes, between: [1, 12], error: 0.02', 5",
    "'optimizer: newton, qubits: 7', 'least: modes, between: [1, 12], error: 0.02', 5",
    "'method: ideal', 'least: qubits, between: [4, 10], error: 2e-3', 7"
  })
  void withoutAnExactSolutionTheSumOfThePartsFindsWhatTheTrueErrorDoes(
      String setting, String find, double value) {
    String grid = "final_time: 1/8, " + setting + ", find: {" + find + "}";
    Threshold estimated = search("waves", grid);
    assertThat(estimated.search().measure().column()).isEqualTo("sum_of_parts");
    assertThat(estimated.kind()).isEqualTo(Threshold.Kind.FOUND);
    assertThat(estimated.value()).isEqualTo(search("waves-exact", grid).value()).isEqualTo(value);
    assertThat(estimated.message()).isNull();
  }

  @Test
  void aRunWhosePartsAreUnknownIsAMissThatTheMessageCounts() {
    Bisection bisection =
        bisection("waves", "qubits: 4, find: {least: modes, between: [1, 2], error: 1e-3}");
    bisection.advance(spec -> new RunOutcome(Status.OK, Double.NaN, 0, 0, Double.NaN));
    assertThat(bisection.threshold().kind()).isEqualTo(Threshold.Kind.NEVER);
    assertThat(bisection.threshold().message())
        .isEqualTo("1 of the runs failed, timed out or have no sum_of_parts, and count as misses");
  }

  private static Threshold search(String equation, String grid) {
    Bisection bisection = bisection(equation, grid);
    assertThat(bisection.advance(spec -> RunOutcome.of(Solver.solve(spec)))).isTrue();
    return bisection.threshold();
  }

  private static Bisection bisection(String equation, String grid) {
    Job job = Job.parse(EQUATIONS + "grid: {equation: " + equation + ", " + grid + "}");
    return new Bisection(job.searches().get(0));
  }
}
