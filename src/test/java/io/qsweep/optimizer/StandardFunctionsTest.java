package io.qsweep.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Polynomials of J. Moré, B. Garbow and K. Hillstrom (1981), from their usual starts. */
@Tag(Parts.ENGINE)
class StandardFunctionsTest {
  private enum Standard {
    ROSENBROCK(4, -1.2, 1),
    BEALE(8, 1, 1),
    POWELL_SINGULAR(4, 3, -1, 0, 1),
    WOOD(4, -3, -1, -3, -1);

    private final int degree;

    @SuppressWarnings("ImmutableEnumChecker") // Only its clones change.
    private final double[] start;

    Standard(int degree, double... start) {
      this.degree = degree;
      this.start = start;
    }

    /** Each has the minimum 0. */
    double at(double[] x) {
      return switch (this) {
        case ROSENBROCK -> squares(10 * (x[1] - x[0] * x[0]), 1 - x[0]);
        case BEALE ->
            squares(
                1.5 - x[0] * (1 - x[1]),
                2.25 - x[0] * (1 - x[1] * x[1]),
                2.625 - x[0] * (1 - Math.pow(x[1], 3)));
        case POWELL_SINGULAR ->
            squares(
                x[0] + 10 * x[1],
                Math.sqrt(5) * (x[2] - x[3]),
                squares(x[1] - 2 * x[2]),
                Math.sqrt(10) * squares(x[0] - x[3]));
        case WOOD ->
            squares(
                10 * (x[1] - x[0] * x[0]),
                1 - x[0],
                Math.sqrt(90) * (x[3] - x[2] * x[2]),
                1 - x[2],
                Math.sqrt(10) * (x[1] + x[3] - 2),
                (x[1] - x[3]) / Math.sqrt(10));
      };
    }
  }

  @ParameterizedTest
  @EnumSource(Standard.class)
  void lbfgsReachesTheMinimum(Standard function) {
    assertThat(reached("lbfgs", function, Map.of())).isLessThan(1e-8);
  }

  /** Linear models and single coordinates both crawl along a curved valley. */
  @ParameterizedTest
  @EnumSource(Standard.class)
  void cobylaAndNftReachItGivenTheCalls(Standard function) {
    String calls = function == Standard.WOOD ? "1e6" : "1e5";
    assertThat(reached("cobyla", function, Map.of("max_calls", calls, "tolerance", "1e-6")))
        .isLessThan(1e-6);
    assertThat(reached("nft", function, Map.of("sweeps", "1000"))).isLessThan(1e-6);
  }

  @Test
  void nftTakesEachAngleToItsMinimumInOneFit() {
    TestObjective objective =
        new TestObjective(
            x -> x[0] * (x[0] - 1) - Math.cos((x[1] - 5.5) / 2) - 3 * Math.cos((x[2] + 4) / 2), 0);
    objective.harmonics = 1;
    double[] point = new double[3];
    objective.minimize(new Nft(), point, Map.of("sweeps", "1"));
    assertThat(point).containsExactly(new double[] {0.5, 5.5, -4}, within(1e-13));
    assertThat(objective.calls).isEqualTo(1 + 2 * 3);
  }

  @Test
  void nftPassesOverTheNearerOfTwoMinima() {
    TestObjective objective =
        new TestObjective(
            x -> x[0] * x[0] - Math.cos(x[1] - 6) - 0.1 * Math.cos((x[1] - 6) / 2), 0);
    objective.harmonics = 2;
    double[] point = new double[2];
    objective.minimize(new Nft(), point, Map.of("sweeps", "1"));
    assertThat(Math.IEEEremainder(point[1], 4 * Math.PI)).isCloseTo(6, within(1e-12));
  }

  private static double reached(String name, Standard function, Map<String, String> options) {
    TestObjective objective = new TestObjective(function::at, 0);
    objective.degree = function.degree;
    double[] point = function.start.clone();
    objective.minimize(Optimizers.named(name), point, options);
    return function.at(point);
  }

  private static double squares(double... residuals) {
    return Grids.dot(residuals, residuals);
  }
}
