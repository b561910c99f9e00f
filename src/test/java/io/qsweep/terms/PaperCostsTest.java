package io.qsweep.terms;

import static io.qsweep.Grids.dot;
import static io.qsweep.Grids.shift;
import static io.qsweep.Grids.stencil;
import static io.qsweep.Grids.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.qsweep.Grids;
import io.qsweep.Parts;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Equation;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.scheme.Scheme;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's printed cost functions, typed out on the grid. At 16 points products alias. */
@ParameterizedClass
@ValueSource(ints = {16, 64})
@Tag(Parts.ENGINE)
class PaperCostsTest {
  private static final int MODES = 7;
  private static final double NU = 0.0125;
  private static final int PHI = 0;
  private static final int P = 1;
  private static final int Q = 2;

  private final Random random = new Random(4);
  private final int points;
  private final double dx;
  private final double dt;

  PaperCostsTest(int points) {
    this.points = points;
    dx = 1.0 / points;
    dt = 0.4 * dx;
  }

  @Test
  void advection() {
    Costs costs = costs(BuiltInEquations.ADVECTION, Scheme.CRANK_NICOLSON, 0);
    double[] old = costs.known(0, 0);
    double a = 0.25 * dt / dx;
    check(
        costs.functions().get(0),
        u ->
            (1 + 2 * a * a) * dot(u, u)
                + (-2 + 4 * a * a) * dot(u, old)
                + 4 * a * dot(u, plusMinus(old))
                - 2 * a * a * dot(u, shift(u, 2))
                - 2 * a * a * (dot(u, shift(old, 2)) + dot(u, shift(old, -2))));
    assertThat(Costs.tests(costs.functions().get(0), Grids.random(random, 15))).hasSize(6);
  }

  @Test
  void waveFirstStage() {
    Costs costs = costs(BuiltInEquations.WAVE, Scheme.HEUN, 0);
    double[] phi = costs.known(0, PHI);
    double[] p = costs.known(0, P);
    double[] q = costs.known(0, Q);
    check(
        costs.functions().get(P), u -> dot(u, u) - 2 * dot(u, p) - dt / dx * dot(u, plusMinus(q)));
    check(
        costs.functions().get(Q), u -> dot(u, u) - 2 * dot(u, q) - dt / dx * dot(u, plusMinus(p)));
    check(costs.functions().get(PHI), u -> dot(u, u) - 2 * dot(u, phi) - 2 * dt * dot(u, p));
  }

  @Test
  void waveSecondStage() {
    Costs costs = costs(BuiltInEquations.WAVE, Scheme.HEUN, 1);
    double[] pStar = costs.known(1, P);
    double[] qStar = costs.known(1, Q);
    check(
        costs.functions().get(P),
        u -> heunBase(costs, P, u) - dt / (2 * dx) * dot(u, plusMinus(qStar)));
    check(
        costs.functions().get(Q),
        u -> heunBase(costs, Q, u) - dt / (2 * dx) * dot(u, plusMinus(pStar)));
    check(costs.functions().get(PHI), u -> heunBase(costs, PHI, u) - dt * dot(u, pStar));
  }

  @Test
  void burgersFirstStage() {
    Costs costs = costs(BuiltInEquations.BURGERS, Scheme.HEUN, 0);
    double[] old = costs.known(0, 0);
    check(
        costs.functions().get(0),
        u ->
            dot(u, u)
                - 2 * dot(u, old)
                + dt / dx * dot(u, times(old, plusMinus(old)))
                - NU * 2 * dt / (dx * dx) * dot(u, stencil(old, 1, 1, -2, 1)));
  }

  @Test
  void burgersSecondStage() {
    Costs costs = costs(BuiltInEquations.BURGERS, Scheme.HEUN, 1);
    double[] star = costs.known(1, 0);
    check(
        costs.functions().get(0),
        u ->
            heunBase(costs, 0, u)
                + dt / (2 * dx) * dot(u, times(star, plusMinus(star)))
                - NU * dt / (dx * dx) * dot(u, stencil(star, 1, 1, -2, 1)));
  }

  private static double heunBase(Costs costs, int field, double[] u) {
    return dot(u, u) - dot(u, costs.known(0, field)) - dot(u, costs.known(1, field));
  }

  private static double[] plusMinus(double[] u) {
    return stencil(u, 1, -1, 0, 1);
  }

  private Costs costs(Equation equation, Scheme scheme, int stage) {
    return Costs.of(equation, scheme, stage, CostForm.PAPER, points, MODES, dt, random);
  }

  /** Checks the term-by-term value, and the merged one that optimizers are given. */
  private void check(CostFunction cost, ToDoubleFunction<double[]> printed) {
    Estimator merged =
        new Estimators(new Meter(), 0, null, null, new Mitigator(Mitigation.NONE)).of(cost, true);
    merged.prepare(Costs.LENGTHS, new double[cost.dimension()]);
    for (int trial = 0; trial < 10; trial++) {
      double[] theta = Grids.random(random, cost.dimension());
      double expected = printed.applyAsDouble(Grids.decode(theta, points));
      assertThat(Costs.value(cost, theta)).isCloseTo(expected, within(1e-11));
      assertThat(merged.evaluate(theta)).isCloseTo(expected, within(1e-11));
    }
  }
}
