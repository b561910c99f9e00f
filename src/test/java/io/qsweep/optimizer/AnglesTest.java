package io.qsweep.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import io.qsweep.Circuits;
import io.qsweep.Parts;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.measurement.RunRandom;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.optimizer.parts.ShiftRule;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Walls;
import io.qsweep.stepper.Minimisation;
import io.qsweep.terms.Costs;
import io.qsweep.terms.RandomEquation;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an objective promises about its angles, on the costs of random systems. */
@Tag(Parts.ENGINE)
class AnglesTest {
  private final Random random = new Random(1506);

  /**
   * A coefficient between walls is fitted badly here, and alike for the tests and the residuals.
   */
  @ParameterizedTest
  @EnumSource(Walls.class)
  void parameterShiftsOfTheTestsGiveTheResidualsGradient(Walls walls) {
    Set<Integer> harmonics = new TreeSet<>();
    for (int trial = 0; trial < 12; trial++) {
      RandomEquation system =
          new RandomEquation(
              random,
              RandomEquation.oneOrTwo(List.of(walls), random),
              8,
              null,
              RandomEquation.Extra.WALL_DATA);
      Scheme scheme = List.of(Scheme.RK4, Scheme.IMEX, Scheme.BACKWARD_EULER).get(trial % 3);
      Costs costs =
          Costs.layered(system, scheme, scheme.stages().size() - 1, new Layers(3, 1), random);
      if (costs != null) {
        harmonics.add(assertGradientsAgree(costs.minimisations().get(0)));
      }
    }
    assertThat(harmonics).contains(1, 2).hasSizeGreaterThan(2);
  }

  @Test
  void soDoThoseOfSharedParametersAndControlledRotations() {
    Set<Integer> harmonics = new TreeSet<>();
    for (int trial = 0; trial < 30; trial++) {
      harmonics.add(assertGradientsAgree(onRandomCircuit(trial)));
    }
    assertThat(harmonics).hasSizeGreaterThan(10);
  }

  @Test
  void theRuleForAnAngleWithNoPeriodHoldsAtEveryFrequencyInItsBand() {
    ShiftRule rule = ShiftRule.of(6, false);
    for (double frequency : random.doubles(100, 0, 3).toArray()) {
      double slope = rule.slope(shift -> Math.sin(frequency * shift));
      assertThat(slope).isCloseTo(frequency, within(3e-11));
    }
  }

  /** Nothing moves after a sweep's last angle, so the cost must be least along it. */
  @Test
  void nftLeavesASharedAngleAtItsMinimum() {
    Set<Boolean> periodic = new TreeSet<>();
    for (int trial = 0; trial < 30; trial++) {
      Minimisation stage = onRandomCircuit(trial);
      Estimator exact =
          new Estimators(new Meter(), 0, null, null, new Mitigator(Mitigation.NONE))
              .of(stage.cost(), false);
      double[] point = stage.begin(exact).clone();
      Objective cost = stage.objective(exact);
      int last = point.length - 1;
      boolean isPeriodic = cost.isAngle(last);
      periodic.add(isPeriodic);
      // Without a period it takes Newton steps, which need their turns.
      new Nft()
          .minimize(
              cost,
              point,
              Options.of(new Nft(), isPeriodic ? Map.of("sweeps", "1") : Map.of()),
              random);
      double found = point[last];
      DoubleUnaryOperator along =
          move -> {
            point[last] = found + move;
            return cost.evaluate(point);
          };
      assertThat((along.applyAsDouble(1e-6) - along.applyAsDouble(-1e-6)) / 2e-6)
          .as("trial %s", trial)
          .isCloseTo(0, within(1e-5));
      assertThat(
              IntStream.rangeClosed(1, 200)
                  .mapToDouble(k -> isPeriodic ? k * Math.PI / 50 : (k - 100) * 1e-5)
                  .map(along)
                  .min()
                  .orElseThrow())
          .as("trial %s", trial)
          .isGreaterThan(along.applyAsDouble(0) - 1e-9);
    }
    assertThat(periodic).hasSize(2);
  }

  private Minimisation onRandomCircuit(int trial) {
    return Costs.onCircuit(
            BuiltInEquations.BURGERS,
            List.of(Scheme.HEUN, Scheme.IMEX, Scheme.BACKWARD_EULER).get(trial % 3),
            0,
            Circuits.family(Circuits.random(3, 14, random)),
            random)
        .minimisations()
        .get(0);
  }

  @Test
  void anAngleHasThePeriodOfTwoTurns() {
    Minimisation stage = advection(new Layers(3, 2));
    Estimator exact =
        new Estimators(new Meter(), 0, null, null, new Mitigator(Mitigation.NONE))
            .of(stage.cost(), false);
    double[] point = stage.begin(exact).clone();
    Objective cost = stage.objective(exact);
    assertThat(IntStream.range(0, point.length).filter(j -> !cost.isAngle(j))).containsExactly(0);
    double first = cost.evaluate(point);
    point[4] += 2 * Math.PI;
    assertThat(cost.evaluate(point)).isGreaterThan(first + 1);
    point[4] += 2 * Math.PI;
    assertThat(cost.evaluate(point)).isCloseTo(first, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 20_000, 100_000_000_000L})
  void aCallAllocatesNothing(long shots) {
    Minimisation stage = advection(new Layers(6, 12));
    Meter meter = new Meter();
    Estimator estimator =
        new Estimators(
                meter,
                shots,
                shots == 0 ? null : new RunRandom(1),
                null,
                new Mitigator(Mitigation.NONE))
            .of(stage.cost(), false);
    double[] point = stage.begin(estimator);
    Objective cost = stage.objective(estimator);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The first rounds load classes.
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int j = 0; j < point.length; j++) {
        point[j] += 0.01;
        cost.evaluate(point);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
    assertThat(meter.circuits()).isEqualTo(6L * 5 * 79);
  }

  private Minimisation advection(Layers layers) {
    return Costs.layered(BuiltInEquations.ADVECTION, Scheme.CRANK_NICOLSON, 0, layers, random)
        .minimisations()
        .get(0);
  }

  /** Returns the harmonics. */
  private static int assertGradientsAgree(Minimisation stage) {
    Meter meter = new Meter();
    Estimator exact =
        new Estimators(meter, 0, null, null, new Mitigator(Mitigation.NONE))
            .of(stage.cost(), false);
    double[] point = stage.begin(exact).clone();
    double[] expected = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      for (int sign : List.of(1, -1)) {
        double[] beside = point.clone();
        beside[j] += sign * 1e-5;
        expected[j] += sign * stage.objective(exact).evaluate(beside) / 2e-5;
      }
    }
    Estimator tests =
        new Estimators(meter, 0, null, null, new Mitigator(Mitigation.NONE)).of(stage.cost(), true);
    stage.begin(tests);
    Objective cost = stage.objective(tests);
    Probes probes = new Probes(new Preconditioned(cost, point, Options.of(new Lbfgs(), Map.of())));
    probes.aimAtOrigin();
    assertThat(probes.gradient(cost.size(), 1))
        .containsExactly(expected, within(1e-7 * (1 + Vectors.largest(expected))));
    return cost.harmonics();
  }
}
