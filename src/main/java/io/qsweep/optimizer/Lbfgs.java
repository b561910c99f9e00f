package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.parts.InverseHessian;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Limited-memory BFGS, D. Liu and J. Nocedal (1989), on exact gradients: parameter shifts along
 * angles, and wide differences along the rest. Under shots it measures the noise and allows for it,
 * as H. Shi, Y. Xie, R. Byrd and J. Nocedal (2022) do.
 */
final class Lbfgs extends BuiltIn {
  private static final Option<Long> MEMORY = Option.count("memory", 100);
  private static final Option<Double> TOLERANCE = Option.positive("tolerance", 1e-6);
  private static final Option<Long> ITERATIONS = Option.countOrAuto("iterations");

  /** Of the gain that the slope promises: what a step must keep. */
  private static final double SUFFICIENT = 1e-4;

  /** In standard deviations: what noise is not taken to explain. */
  private static final double SIGNIFICANT = 2;

  /** Of the size: what a field at rest cannot be placed within. */
  private static final double ROUNDING = 1e-14;

  private static final int MOST_TRIALS = 30;

  /** After so many steps in a row on which the cost bends downwards, they start to double. */
  private static final int PATIENCE = 8;

  private static final int MOST_DOUBLINGS = 40;

  Lbfgs() {
    super("lbfgs", List.of(MEMORY, TOLERANCE, ITERATIONS));
  }

  @Override
  public boolean takesGradients() {
    return true;
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    return new Workload(20.0 * dimension, Workload.LIGHT_NANOS);
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    Descent descent =
        new Descent(new Preconditioned(objective, point, options), options.get(MEMORY));
    double tolerance = options.get(TOLERANCE) * Passes.fineness(objective) * objective.distance();
    double level = 2 * Math.max(tolerance, ROUNDING * objective.size());
    long usual = options.maxCalls(0) == 0 ? 100 + 20L * point.length : Long.MAX_VALUE;
    for (long left = options.get(ITERATIONS, usual); left > 0; left--) {
      if (descent.isFlat(level) || !descent.step()) {
        return descent.probes.termination();
      }
    }
    return options.get(ITERATIONS) == 0 ? Termination.OUT_OF_CALLS : descent.probes.termination();
  }

  /** One minimisation's state. The cost's origin is the current point. */
  private static final class Descent {
    final Probes probes;
    private final Preconditioned cost;
    private final NoisyGradient slopes;
    private final InverseHessian model;
    private final double firstReach;
    private double[] gradient;

    /**
     * How many steps in a row have found the cost bending downwards, which the model cannot learn.
     */
    private int bentDown;

    Descent(Preconditioned cost, long memory) {
      this.cost = cost;
      firstReach = cost.distance();
      probes = new Probes(cost);
      model = new InverseHessian(memory);
      slopes = new NoisyGradient(cost, probes);
      gradient = slopes.measure(1, 1);
    }

    boolean isFlat(double level) {
      return probes.ranOut()
          || !(Vectors.norm(gradient) > level)
          || (!model.isEmpty() && slopes.isNoise(gradient));
    }

    /** Returns false where there is no step left to take. */
    boolean step() {
      double[] step = model.descent(gradient);
      Vectors.scale(
          step, Math.scalb(1.0, Math.min(MOST_DOUBLINGS, Math.max(0, bentDown - PATIENCE))));
      if (!cost.isRound() && !shortenUntilDownhill(step)) {
        boolean worthRetrying = !model.isEmpty() && cost.shots() == 0;
        model.forget();
        return worthRetrying;
      }
      cost.advance(step);
      // Strides follow the distance, and on a stiff stage a long one has too much rounding.
      cost.expectDistance(Math.min(firstReach, Vectors.norm(step)));
      if (!cost.recentre() && cost.isRound()) {
        return false;
      }
      double[] change = gradient;
      gradient = slopes.measure(1, 1);
      Vectors.scale(change, -1);
      Vectors.addScaled(change, 1, gradient);
      boolean bendsDown =
          Vectors.dot(step, change) < -SIGNIFICANT * slopes.slopeNoise() * Vectors.norm(step);
      bentDown = bendsDown && !cost.isRound() ? bentDown + 1 : 0;
      if (Vectors.dot(step, change) > SIGNIFICANT * slopes.slopeNoise() * Vectors.norm(step)
          && !cost.isRound()) {
        model.learn(step, change);
      }
      return true;
    }

    /** Each trial goes to the least of the parabola through the last, within limits. */
    private boolean shortenUntilDownhill(double[] step) {
      double longest = model.isEmpty() ? firstReach : Math.max(firstReach, cost.size());
      Vectors.scale(step, Math.min(1, longest / Vectors.norm(step)));
      double[] first = probes.hereAndAt(step);
      double allowance = SIGNIFICANT * Math.sqrt(2) * slopes.valueNoise();
      for (int trial = 0; trial < MOST_TRIALS && !probes.ranOut(); trial++) {
        double promised = Vectors.dot(gradient, step);
        double rise = (trial == 0 ? first[1] : probes.value(step)) - first[0];
        if (rise < SUFFICIENT * promised + allowance) {
          return true;
        }
        double least = promised / (2 * (promised - rise));
        Vectors.scale(step, least > 0.1 ? Math.min(least, 0.5) : 0.1);
      }
      return false;
    }
  }
}
