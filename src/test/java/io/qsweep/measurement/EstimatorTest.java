package io.qsweep.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.Runs;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Overlap;
import io.qsweep.device.Emulator;
import io.qsweep.equation.Boundary;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.equation.Wall;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.scheme.Scheme;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Costs;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Parts.ENGINE)
class EstimatorTest {
  private static final int CALLS = 40_000;

  private final Random random = new Random(9);
  private final Meter meter = new Meter();

  /** Both bounds are five standard errors: a false alarm once in a million seeds. */
  @ParameterizedTest
  @CsvSource({
    "-dx(u), CRANK_NICOLSON, PAPER, 1",
    "-dx(u), CRANK_NICOLSON, PAPER, 20000",
    "-dx(u), CRANK_NICOLSON, PAPER, 4100000",
    "-dx(u), CRANK_NICOLSON, PAPER, 1000000000000000",
    "-dx(u), CRANK_NICOLSON, INCREMENT, 100000000000",
    "dxxx(u)/500 + dxx(u)/9, CRANK_NICOLSON, PAPER, 100000000000",
    "-u*dx(u) + dxx(u)/80, HEUN, PAPER, 1000000000000",
    "-u*dx(u) + dxx(u)/80, HEUN, INCREMENT, 20000",
    "u^2, CRANK_NICOLSON, PAPER, 20000",
    "u^3, CRANK_NICOLSON, PAPER, 100000000000",
    "-u*dx(u) + dxx(u)/80, CRANK_NICOLSON, PAPER, 4100000",
    "-u*dx(u) + dxx(u)/80, CRANK_NICOLSON, INCREMENT, 1000000000000"
  })
  void noiseIsThatOfIndependentTests(String rhs, Scheme scheme, CostForm form, long shots) {
    assertIndependentTests(cost(rhs, scheme, form), shots);
  }

  @ParameterizedTest
  @CsvSource({"PAPER, 20000", "PAPER, 100000000000", "INCREMENT, 100000000000"})
  void soItIsWhereWallsCoupleTheModes(CostForm form, long shots) {
    Boundary walls = new Boundary(new Wall(Wall.Kind.VALUE, "t"), Wall.NEUMANN);
    Equation drift =
        Equation.of(
            "drift",
            Map.of(),
            List.of(new FieldDefinition("u", "dxx(u)/99 - dx(u)", "0", null, walls)));
    assertIndependentTests(
        Costs.of(drift, Scheme.CRANK_NICOLSON, 0, form, 32, 7, 0.05, random).functions().get(0),
        shots);
  }

  @ParameterizedTest
  @CsvSource({"PAPER, 20000", "PAPER, 100000000000", "INCREMENT, 4100000"})
  void andWhereFieldsAreSolvedTogether(CostForm form, long shots) {
    assertIndependentTests(
        Costs.of(BuiltInEquations.WAVE, Scheme.CRANK_NICOLSON, 0, form, 32, 7, 0.05, random)
            .functions()
            .get(0),
        shots);
  }

  private void assertIndependentTests(CostFunction cost, long shots) {
    double[] point = Grids.random(random, cost.dimension());
    List<HadamardTest> tests = Costs.tests(cost, point);
    double variance = 0;
    for (HadamardTest test : tests) {
      variance +=
          test.weight() * test.weight() * (1 - Math.pow(test.expectation(), 2)) / (double) shots;
    }
    double exact = Costs.value(cost, point);
    Estimator estimator = estimator(cost, shots);
    SummaryStatistics errors = new SummaryStatistics();
    for (int call = 0; call < CALLS; call++) {
      errors.addValue(estimator.evaluate(point) - exact);
    }
    assertThat(errors.getMean()).isCloseTo(0, within(5 * Math.sqrt(variance / CALLS)));
    assertThat(errors.getVariance())
        .isCloseTo(variance, withinPercentage(500 * Math.sqrt(2.0 / CALLS)));
    assertThat(meter.calls()).isEqualTo(CALLS);
    assertThat(meter.circuits()).isEqualTo((long) CALLS * tests.size());
    assertThat(meter.shots())
        .isCloseTo((double) shots * CALLS * tests.size(), withinPercentage(1e-7));
  }

  @Test
  void countsTheShotsThatAnOptimizerChoosesAndCapsThem() {
    Estimator estimator = estimator(cost("-dx(u)", Scheme.CRANK_NICOLSON, CostForm.PAPER), 100);
    double[] point = Grids.random(random, 15);
    estimator.evaluate(point, 7);
    assertThat(meter.shots()).isEqualTo(6 * 7);
    assertThatThrownBy(() -> estimator.evaluate(point, 101)).hasMessageContaining("1 to 100");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 100})
  void aZeroPointHasNoStateAndRunsNoCircuit(long shots) {
    Estimator estimator = estimator(cost("-dx(u)", Scheme.CRANK_NICOLSON, CostForm.PAPER), shots);
    assertThat(estimator.evaluate(new double[15])).isZero();
    assertThat(meter.calls()).isOne();
    assertThat(meter.circuits()).isZero();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 20_000, 100_000_000_000L})
  void aCallAllocatesNothing(long shots) {
    Estimator estimator =
        estimator(cost("-u*dx(u) + dxx(u)/80", Scheme.HEUN, CostForm.PAPER), shots);
    double[] point = Grids.random(random, 15);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    // The first round loads classes.
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int call = 0; call < CALLS; call++) {
        estimator.evaluate(point);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isLessThan(CALLS);
  }

  /**
   * A test of 0.3 and a calibration of 0.6, folded or not. By the delta method one shot's variance
   * is 1 - 0.09 plain, and (1 - 0.09)/0.36 + 0.25 (1 - 0.36)/0.36 rescaled; folding multiplies it
   * by 1.5² + 0.5².
   */
  @ParameterizedTest
  @CsvSource({"NONE, 0.91", "ZNE, 2.275", "RESCALE, 2.9722", "BOTH, 7.4306"})
  void eachCircuitOfAMitigatedTestIsItsOwnDraw(Mitigation mitigation, double variance) {
    CostFunction cost = cost("-dx(u)", Scheme.EULER, CostForm.INCREMENT);
    Emulator device =
        circuit -> {
          List<Overlap.State> states = ((HadamardCircuit) circuit).overlap().states();
          return states.get(0).equals(states.get(1))
              ? new double[] {0.8, 0.2}
              : new double[] {0.65, 0.35};
        };
    long shots = 1_000_000;
    Estimator estimator =
        new Estimators(meter, shots, new RunRandom(11), device, new Mitigator(mitigation))
            .of(cost, false);
    double[] point = Grids.random(random, cost.dimension());
    estimator.prepare(Costs.LENGTHS, point);
    double weight = Costs.tests(cost, point).get(0).weight();
    SummaryStatistics values = new SummaryStatistics();
    for (int call = 0; call < CALLS; call++) {
      values.addValue(estimator.evaluate(point) / weight);
    }
    assertThat(values.getVariance() * (double) shots / variance)
        .isCloseTo(1, within(5 * Math.sqrt(2.0 / CALLS)));
  }

  private CostFunction cost(String rhs, Scheme scheme, CostForm form) {
    return Costs.of(Runs.typed(rhs, "0", null), scheme, 0, form, 32, 7, 0.05, random)
        .functions()
        .get(0);
  }

  private Estimator estimator(CostFunction cost, long shots) {
    Estimator estimator =
        new Estimators(
                meter,
                shots,
                shots == 0 ? null : new RunRandom(10),
                null,
                new Mitigator(Mitigation.NONE))
            .of(cost, true);
    estimator.prepare(Costs.LENGTHS, new double[cost.dimension()]);
    return estimator;
  }
}
