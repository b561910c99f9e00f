package io.qsweep.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.input.InvalidInputException;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Meter;
import io.qsweep.scheme.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For random polynomial systems, a cost is the squared residual on the grid plus a constant. */
class DerivedCostPropertyTest {
  private static final double DT = 0.2;
  private static final int TRIALS = 90;

  /** SchemesTest holds imex to its tableau. */
  private static final List<Scheme> SCHEMES =
      Arrays.stream(Scheme.values()).filter(scheme -> scheme != Scheme.IMEX).toList();

  @ParameterizedTest
  @CsvSource({"PAPER, false", "PAPER, true", "INCREMENT, false", "INCREMENT, true"})
  void costIsTheSquaredResidualUpToAConstant(CostForm form, boolean fromResiduals) {
    Random random = new Random(5);
    int checked = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      int points = 8 << random.nextInt(4);
      int modes = 1 + random.nextInt(Math.min(4, points / 2 - 1));
      RandomEquation system = new RandomEquation(random, 1 + random.nextInt(2), points, modes);
      Scheme scheme = SCHEMES.get(trial % SCHEMES.size());
      int stage = random.nextInt(scheme.stages().size());
      Costs costs;
      try {
        costs = Costs.of(system.equation(), scheme, stage, form, points, modes, DT, random);
      } catch (InvalidInputException pastALimit) {
        assertThat(pastALimit).hasMessageContaining(" terms");
        continue;
      }
      checked++;
      double constant = Double.NaN;
      for (int point = 0; point < 3; point++) {
        double[] theta = Grids.random(random, system.rhs.size() * (2 * modes + 1));
        double squared = squaredResidual(system, costs, scheme, stage, form, theta);
        double difference = squared - totalCost(costs, theta, fromResiduals);
        constant = point == 0 ? difference : constant;
        assertThat(difference)
            .as("%s by %s", system.equation().fields(), scheme)
            .isCloseTo(constant, within(1e-9 * (squared + Math.abs(constant))));
      }
    }
    assertThat(checked).isGreaterThan(TRIALS * 8 / 10);
  }

  private static double totalCost(Costs costs, double[] theta, boolean fromResiduals) {
    double sum = 0;
    int from = 0;
    for (CostFunction cost : costs.functions()) {
      Meter meter = new Meter(() -> {});
      Estimator estimator =
          fromResiduals ? Estimator.exact(cost, meter, 0) : Estimator.of(cost, meter, null, null);
      estimator.prepare(Costs.LENGTHS, new double[cost.dimension()]);
      double[] point = Arrays.copyOfRange(theta, from, from + cost.dimension());
      sum += estimator.evaluate(point);
      assertThat(meter.circuits()).isEqualTo(cost.tests(point).size());
      from += cost.dimension();
    }
    return sum;
  }

  private static double squaredResidual(
      RandomEquation system, Costs costs, Scheme scheme, int stage, CostForm form, double[] theta) {
    int fields = system.rhs.size();
    int length = theta.length / fields;
    // Each row: the weights of the states, the weight of the right-hand side, and its time.
    double[] row =
        switch (scheme) {
          case CRANK_NICOLSON -> new double[] {1, 0.5, 0};
          case EULER -> new double[] {1, 1, 0};
          case BACKWARD_EULER -> new double[] {1, 0, 0};
          case IMEX -> throw new AssertionError();
          case HEUN -> new double[][] {{1, 1, 0}, {0.5, 0.5, 0.5, 1}}[stage];
          case RK4 ->
              new double[][] {
                    {1, 0.5, 0},
                    {1, 0, 0.5, 0.5},
                    {1, 0, 0, 1, 0.5},
                    {-1 / 3.0, 1 / 3.0, 2 / 3.0, 1 / 3.0, 1 / 6.0, 1}
                  }
                  [stage];
        };
    double[][] source = new double[fields][];
    double[][] base = new double[fields][costs.states().problem().points()];
    double[][] unknown = new double[fields][];
    for (int f = 0; f < fields; f++) {
      source[f] = costs.known(stage, f);
      for (int level = 0; level <= stage; level++) {
        base[f] = Grids.plus(base[f], row[level], costs.known(level, f));
      }
      double[] given =
          Grids.decode(Arrays.copyOfRange(theta, f * length, (f + 1) * length), base[f].length);
      unknown[f] = Grids.plus(given, form == CostForm.INCREMENT ? 1 : 0, base[f]);
    }
    double sum = 0;
    for (int f = 0; f < fields; f++) {
      double[] before = system.rhs.get(f).values().apply(source, Costs.T + row[stage + 2] * DT);
      double[] residual =
          Grids.plus(Grids.plus(unknown[f], -1, base[f]), -DT * row[stage + 1], before);
      if (scheme.isImplicit()) {
        residual =
            Grids.plus(
                residual,
                -DT * (1 - row[1]),
                system.rhs.get(f).values().apply(unknown, Costs.T + DT));
      }
      sum += Grids.dot(residual, residual);
    }
    return sum;
  }
}
