package io.qsweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.optimizer.OptimizerSpec;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The error norms of the NumPy baseline, from benchmarks/reference/golden.py. */
@Tag(Parts.ENGINE)
class GoldenTest {
  /** The counts of commit 95fd4dc. They hang on the last digit of every value. */
  @ParameterizedTest
  @CsvSource({"7, 0.5, 1351", "15, 0.25, 1950", "31, 0.25, 2869"})
  void theScipyPresetKeepsItsCalls(int modes, double cfl, long callsPerStep) {
    OptimizerSpec scipy = OptimizerSpec.of("nelder-mead", Map.of("preset", "scipy"));
    RunResult result = Runs.ok(Runs.of("advection", 6).modes(modes).cfl(cfl).optimizer(scipy));
    assertThat(Math.round(result.callsPerStep())).isEqualTo(callsPerStep);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/golden.csv", numLinesToSkip = 1)
  void matchesTheBaseline(
      String equation,
      String method,
      int qubits,
      Integer modes,
      double cfl,
      double t,
      double l1,
      double l2,
      double linf) {
    RunSpecBuilder settings = Runs.of(equation, qubits).cfl(cfl).method(Method.CLASSICAL);
    if (method.equals("ideal")) {
      settings.method(Method.IDEAL).modes(modes);
    }
    ErrorNorms error = Runs.at(Runs.ok(settings), t).error();
    // The file has eleven digits.
    double percent = 100 * 1e-10;
    assertThat(error.l1()).isCloseTo(l1, withinPercentage(percent));
    assertThat(error.l2()).isCloseTo(l2, withinPercentage(percent));
    assertThat(error.linf()).isCloseTo(linf, withinPercentage(percent));

    if (method.equals("ideal")) {
      RunResult svf = Runs.ok(settings.method(Method.SVF));
      assertThat(Runs.at(svf, t).error().l1()).isCloseTo(l1, within(5e-6));
      assertThat(svf.effort().budgetHits()).isZero();
    }
  }
}
