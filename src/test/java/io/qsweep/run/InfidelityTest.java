package io.qsweep.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.ENGINE)
class InfidelityTest {
  @ParameterizedTest
  @CsvSource({"0.3, 1", "1e-12, 1", "0.3, 1e200", "0.3, -1e-200"})
  void itIsTheSquaredSineAtAnySize(double angle, double size) {
    double[][] u = {{size * Math.cos(angle), size * Math.sin(angle)}};
    assertThat(Infidelity.between(u, new double[][] {{3, 0}}))
        .isCloseTo(Math.pow(Math.sin(angle), 2), withinPercentage(1e-10));
  }

  @Test
  void aPhaseOfAComplexFieldDoesNotCount() {
    double[][] u = {{1, 2}, {3, -1}};
    assertThat(Infidelity.between(u, new double[][] {{-3, 1}, {1, 2}})).isLessThan(1e-30);
    // |<u, (1, i)>|² = |1 + 3i - 2i - 1|² = 1, of 15 times 2.
    assertThat(Infidelity.between(u, new double[][] {{1, 0}, {0, 1}}))
        .isCloseTo(29.0 / 30, withinPercentage(1e-10));
  }

  @Test
  void zeroHasNone() {
    assertThat(Infidelity.between(new double[][] {{0, 0}}, new double[][] {{1, 0}})).isNull();
    assertThat(Infidelity.between(new double[][] {{1, 0}}, new double[][] {{0, 0}})).isNull();
    assertThat(Runs.undiagnosed(Runs.advectedSine().method(Method.IDEAL)).infidelity()).isNull();
  }

  /** Crank-Nicolson keeps a sine's size, and turns it by 2 atan(dt sin(k dx) / 2dx) a step. */
  @Test
  void aRunHasThatOfItsPhaseError() {
    RunResult run =
        Runs.undiagnosed(
            RunSpec.builder(Runs.typed("-dx(u)", "sin(2*pi*x)", "sin(2*pi*(x - t))"), 3)
                .scheme(Scheme.CRANK_NICOLSON)
                .method(Method.IDEAL)
                .finalTime(0.125));
    double lag = Math.PI / 4 - 4 * Math.atan(Math.sin(Math.PI / 4) / 4);
    assertThat(run.infidelity()).isCloseTo(Math.pow(Math.sin(lag), 2), withinPercentage(1e-8));
  }
}
