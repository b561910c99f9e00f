package io.qsweep.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@MethodSource("names")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag(Parts.ENGINE)
class OptimizerContractTest {
  private static final double[] MINIMISER = {0.5, -0.4, 0.3, 0, 0.2};

  private final Optimizer optimizer;

  OptimizerContractTest(String name) {
    optimizer = Optimizers.named(name);
  }

  static Stream<String> names() {
    return Optimizers.BUILT_IN.stream().map(Optimizer::name);
  }

  /** Coupled, with unequal curvatures and a minimum that is not zero. */
  private static double quadratic(double[] x) {
    double sum = -3;
    for (int j = 0; j < x.length; j++) {
      double error = x[j] - MINIMISER[j];
      sum += (1 + 0.1 * j) * error * error + (j == 0 ? 0 : 0.2 * error * (x[0] - MINIMISER[0]));
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-17, 0.4})
  void solvesAQuadraticAlsoFromZero(double start) {
    double[] point = new double[5];
    Arrays.fill(point, start);
    assertThat(exact().minimize(optimizer, point, Map.of())).isEqualTo(Termination.FINISHED);
    assertThat(point).containsExactly(MINIMISER, within(5e-3));
  }

  @Test
  void endsByItselfUnderNoise() {
    TestObjective noisy = new TestObjective(OptimizerContractTest::quadratic, 100_000_000);
    double[] point = new double[5];
    assertThat(noisy.minimize(optimizer, point, Map.of())).isEqualTo(Termination.FINISHED);
    assertThat(point).containsExactly(MINIMISER, within(0.03));
    assertThat(noisy.mostShotsAsked).isEqualTo(100_000_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 6, 13, 14})
  void respectsItsBudgetAndSaysSo(int budget) {
    TestObjective objective = exact();
    double[] point = new double[5];
    Termination end = objective.minimize(optimizer, point, Map.of("max_calls", "" + budget));
    assertThat(end).isEqualTo(Termination.OUT_OF_CALLS);
    assertThat(objective.calls).isLessThanOrEqualTo(budget);
    assertThat(quadratic(point)).isLessThanOrEqualTo(quadratic(new double[5]));
  }

  /** Two qubits with no CNOT, and a third angle that only adds to the first. */
  @ParameterizedTest
  @CsvSource({"0, 1e-4", "100000000, 0.03"})
  void fitsAStateByItsNormAndRedundantAngles(long shots, double tolerance) {
    Function<double[], double[]> state =
        x -> {
          double[] values = new double[4];
          Arrays.setAll(
              values,
              i ->
                  x[0]
                      * Math.cos((x[1] + x[3] - i % 2 * Math.PI) / 2)
                      * Math.cos((x[2] - (i >> 1) * Math.PI) / 2));
          return values;
        };
    double[] wanted = state.apply(new double[] {2, 0.9, -2.1, 0});
    TestObjective objective =
        new TestObjective(x -> x[0] * x[0] - 2 * Grids.dot(state.apply(x), wanted), shots);
    objective.harmonics = 1;
    objective.degree = 4;
    double[] point = {1.7, 0.2, -1.5, 0.1};
    objective.minimize(optimizer, point, Map.of());
    assertThat(state.apply(point)).containsExactly(wanted, within(tolerance));
  }

  @Test
  void repeatsUnderASeedAndKeepsNoState() {
    double[] first = new double[5];
    double[] second = new double[5];
    new TestObjective(OptimizerContractTest::quadratic, 1000).minimize(optimizer, first, Map.of());
    exact().minimize(optimizer, new double[3], Map.of());
    new TestObjective(OptimizerContractTest::quadratic, 1000).minimize(optimizer, second, Map.of());
    assertThat(second).containsExactly(first);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 300",
    "1000, 0, 7",
    "1000, 0, 300",
    "0, 1, 300",
    "1000, 2, 33",
    "1000, 2, 900"
  })
  void gatheringBatchesChangesNoCallAndNoBit(long shots, int harmonics, int budget) {
    List<List<Object>> outcomes = new ArrayList<>();
    for (boolean gathers : List.of(true, false)) {
      TestObjective objective = new TestObjective(OptimizerContractTest::quadratic, shots);
      objective.gainsByBatches = gathers;
      objective.harmonics = harmonics;
      objective.degree = 4;
      double[] point = new double[5];
      Termination end = objective.minimize(optimizer, point, Map.of("max_calls", "" + budget));
      outcomes.add(List.of(end, objective.calls, Arrays.toString(point)));
    }
    assertThat(outcomes.get(0)).isEqualTo(outcomes.get(1));
  }

  /** In 5 coordinates. The three from libraries ask for one point after another. */
  @Test
  void asksForIndependentPointsAtOnce() {
    Map<String, List<Integer>> first =
        Map.of(
            "nelder-mead", List.of(6), // a simplex
            "newton", List.of(20, 42), // a gradient twice, and a Hessian with its diagonal again
            "lbfgs", List.of(20, 2, 10),
            "adam", List.of(10, 10),
            "icans", List.of(11, 20), // the bends, and both halves of each slope
            "spsa", List.of(11, 2),
            "cma-es", List.of(8, 8),
            "nft", List.of(3, 2));
    TestObjective noisy = new TestObjective(OptimizerContractTest::quadratic, 100_000_000);
    noisy.minimize(optimizer, new double[5], Map.of());
    if (List.of("powell", "bobyqa", "cobyla").contains(optimizer.name())) {
      assertThat(noisy.batches).isEmpty();
    } else {
      assertThat(noisy.batches).startsWith(first.get(optimizer.name()).toArray(Integer[]::new));
    }
  }

  @Test
  void usesRandomnessJustIfItSaysSo() {
    double[] first = new double[5];
    double[] second = new double[5];
    Options defaults = Options.of(optimizer, Map.of());
    optimizer.minimize(exact(), first, defaults, new Random(1));
    optimizer.minimize(exact(), second, defaults, new Random(2));
    assertThat(Arrays.equals(first, second)).isNotEqualTo(optimizer.usesRandomness());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e300, 0.1, 0.9})
  void survivesANanCost(double wall) {
    double[] point = new double[5];
    new TestObjective(x -> x[0] > wall ? Double.NaN : quadratic(x), 0)
        .minimize(optimizer, point, Map.of());
    assertThat(Arrays.stream(point)).allMatch(x -> Math.abs(x) < 10);
  }

  private static TestObjective exact() {
    return new TestObjective(OptimizerContractTest::quadratic, 0);
  }
}
