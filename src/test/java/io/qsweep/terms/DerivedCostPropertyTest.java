package io.qsweep.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.layers.Layers;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For random polynomial systems, a cost is the squared residual on the grid plus a constant. */
@Tag(Parts.ENGINE)
class DerivedCostPropertyTest {
  private static final double DT = Costs.DT;

  /** SchemesTest holds imex to its tableau. */
  private static final List<Scheme> SCHEMES =
      Arrays.stream(Scheme.values()).filter(scheme -> scheme != Scheme.IMEX).toList();

  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void costIsTheSquaredResidualUpToAConstant(List<Walls> walls) {
    boolean plane = walls.size() == 2;
    int trials = plane ? 10 : 40;
    Random random = new Random(5);
    int checked = 0;
    for (int trial = 0; trial < trials; trial++) {
      CostForm form = Runs.SQUARES.get(trial % 2);
      // The larger grids have more points than the nodes that stand for them.
      int points = 8 << random.nextInt(plane ? 3 : 6);
      int spare = walls.stream().allMatch(Walls.PERIODIC::equals) ? 1 : 2;
      int modes = 1 + random.nextInt(Math.min(plane ? 2 : 4, points / 2 - spare));
      RandomEquation system =
          new RandomEquation(random, RandomEquation.oneOrTwo(walls, random), points, modes);
      Scheme scheme = SCHEMES.get(trial % SCHEMES.size());
      int stage = random.nextInt(scheme.stages().size());
      Costs costs = Costs.ofRandom(system, scheme, stage, form, points, modes, random);
      if (costs == null) {
        continue;
      }
      checked++;
      assertIsTheSquaredResidual(system, costs, scheme, stage, form, random);
    }
    assertThat(checked).isGreaterThan(trials * (plane ? 6 : 8) / 10);
  }

  /** These layers hold any function on 8 or 16 points, so the arithmetic need truncate nothing. */
  @ParameterizedTest
  @MethodSource("io.qsweep.terms.RandomEquation#linesAndPlanes")
  void soItIsInTheGridValuesOfLayers(List<Walls> walls) {
    boolean plane = walls.size() == 2;
    Layers layers = plane ? new Layers(4, 5) : new Layers(3, 3);
    int trials = plane ? 10 : 20;
    Random random = new Random(1505);
    int checked = 0;
    for (int trial = 0; trial < trials; trial++) {
      RandomEquation system =
          new RandomEquation(
              random,
              RandomEquation.oneOrTwo(walls, random),
              plane ? 4 : 8,
              null,
              RandomEquation.Extra.READING);
      Scheme scheme = SCHEMES.get(trial % SCHEMES.size());
      int stage = random.nextInt(scheme.stages().size());
      Costs costs = Costs.layered(system, scheme, stage, layers, random);
      if (costs != null) {
        checked++;
        assertIsTheSquaredResidual(system, costs, scheme, stage, CostForm.PAPER, random);
      }
    }
    assertThat(checked).isGreaterThan(trials * (plane ? 2 : 3) / 4);
  }

  private static void assertIsTheSquaredResidual(
      RandomEquation system, Costs costs, Scheme scheme, int stage, CostForm form, Random random) {
    double[] constants = new double[2];
    for (int point = 0; point < 3; point++) {
      double[] theta =
          Grids.random(random, costs.states().problem().fieldCount() * parameters(costs));
      double[] coordinates =
          costs
              .states()
              .ansatz()
              .chart(costs.states().problem().fieldCount())
              .map(chart -> chart.valuesAt(theta))
              .orElse(theta);
      double squared = squaredResidual(system, costs, scheme, stage, form, coordinates);
      for (int way = 0; way < 2; way++) {
        double difference = squared - totalCost(costs, theta, way == 1);
        constants[way] = point == 0 ? difference : constants[way];
        assertThat(difference)
            .as("%s by %s, %s", system.equation().fields(), scheme, form)
            .isCloseTo(constants[way], within(1e-11 * (squared + Math.abs(constants[way]))));
      }
    }
  }

  /** Both costs and the residuals load the same coefficients, and so differ by constants. */
  @ParameterizedTest
  @MethodSource("withWalls")
  void withWallDataTheTestsAddUpToTheResiduals(List<Walls> walls) {
    boolean plane = walls.size() == 2;
    int wanted = plane ? 4 : 14;
    Random random = new Random(6);
    int checked = 0;
    // Some draws have too many terms.
    for (int trial = 0; checked < wanted && trial < 3 * wanted; trial++) {
      RandomEquation system =
          new RandomEquation(
              random,
              RandomEquation.oneOrTwo(walls, random),
              plane ? 8 : 16,
              null,
              RandomEquation.Extra.WALL_DATA);
      Scheme scheme = List.of(Scheme.values()).get(plane ? random.nextInt(6) : trial / 2 % 6);
      Costs costs =
          Costs.ofRandom(
              system,
              scheme,
              scheme.stages().size() - 1,
              Runs.SQUARES.get(trial % 2),
              plane ? 8 : 16,
              plane ? 1 : 2,
              random);
      if (costs == null) {
        continue;
      }
      Equation equation = system.equation();
      checked++;
      double[] one = Grids.random(random, parameters(costs) * equation.fields().size());
      double[] other = Grids.random(random, one.length);
      double rise = totalCost(costs, one, true) - totalCost(costs, other, true);
      assertThat(totalCost(costs, one, false) - totalCost(costs, other, false))
          .as("%s by %s", equation.fields(), scheme)
          .isCloseTo(rise, within(1e-10 * (1 + Math.abs(rise))));
    }
    assertThat(checked).isEqualTo(wanted);
  }

  static Stream<List<Walls>> withWalls() {
    return RandomEquation.linesAndPlanes()
        .filter(walls -> !walls.stream().allMatch(Walls.PERIODIC::equals));
  }

  private static int parameters(Costs costs) {
    return costs.states().ansatz().parameters(costs.states().problem().space());
  }

  private static double totalCost(Costs costs, double[] theta, boolean fromResiduals) {
    double sum = 0;
    int from = 0;
    for (CostFunction cost : costs.functions()) {
      int length = cost.dimension() / costs.states().length() * parameters(costs);
      Meter meter = new Meter();
      Estimator estimator =
          new Estimators(meter, 0, null, null, new Mitigator(Mitigation.NONE))
              .of(cost, !fromResiduals);
      estimator.prepare(Costs.LENGTHS, new double[length]);
      double[] point = Arrays.copyOfRange(theta, from, from + length);
      sum += estimator.evaluate(point);
      assertThat(meter.circuits()).isEqualTo(Costs.tests(cost, point).size());
      from += length;
    }
    return sum;
  }

  private static double squaredResidual(
      RandomEquation system, Costs costs, Scheme scheme, int stage, CostForm form, double[] theta) {
    int fields = costs.states().problem().fieldCount();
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
      double[] given = costs.onGrid(Arrays.copyOfRange(theta, f * length, (f + 1) * length), f);
      unknown[f] = Grids.plus(given, form == CostForm.INCREMENT ? 1 : 0, base[f]);
    }
    double sum = 0;
    for (int f = 0; f < fields; f++) {
      double[] before = system.rhs(f, source, Costs.T + row[stage + 2] * DT);
      double[] residual =
          Grids.plus(Grids.plus(unknown[f], -1, base[f]), -DT * row[stage + 1], before);
      if (scheme.isImplicit()) {
        residual = Grids.plus(residual, -DT * (1 - row[1]), system.rhs(f, unknown, Costs.T + DT));
      }
      sum += Grids.dot(residual, residual);
    }
    return sum;
  }
}
