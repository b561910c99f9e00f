package io.qsweep.optimizer;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The simplex method of J. Nelder and R. Mead (1965), with the dimension-adapted coefficients of F.
 * Gao and L. Han (2012). An iteration takes time linear in the dimension.
 */
final class NelderMead implements Optimizer {
  private static final Option<String> PRESET = Option.choice("preset", "default", "scipy");
  private static final Option<Double> TOLERANCE =
      Option.positive("tolerance", 1).withDefault(options -> isScipy(options) ? 1e-4 : 1e-5);
  private static final Option<Boolean> ADAPTIVE =
      Option.flag("adaptive", true).withDefault(options -> !isScipy(options));
  private static final Option<String> SIMPLEX =
      Option.choice("simplex", "scaled", "relative")
          .withDefault(options -> isScipy(options) ? "relative" : "scaled");
  private static final Option<Double> STEP =
      Option.positive("step", 1).withDefault(options -> isRelative(options) ? 0.05 : 1);

  private static final Option<Long> SHRINKS = Option.count("shrinks", 10);

  private static final double SCIPY_STEP_FROM_ZERO = 0.00025;

  @Override
  public String name() {
    return "nelder-mead";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PRESET, TOLERANCE, ADAPTIVE, SIMPLEX, STEP, SHRINKS, Option.MAX_CALLS);
  }

  @Override
  public boolean usesRandomness() {
    return false;
  }

  @Override
  public boolean takesPlainSum(Options options) {
    return isScipy(options);
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    int n = point.length;
    boolean scipy = isScipy(options);
    boolean relative = isRelative(options);
    double step = options.get(STEP);
    double[] steps = new double[n];
    for (int j = 0; j < n; j++) {
      double fromOwnSize = point[j] == 0 ? SCIPY_STEP_FROM_ZERO : step * point[j];
      steps[j] = relative ? fromOwnSize : step * objective.distance();
    }
    long budget = options.maxCalls(scipy ? 200L * n : 2000L * n + 50L * n * n);
    Simplex simplex = new Simplex(objective, point, steps, budget, options.get(ADAPTIVE) && n > 1);
    return scipy
        ? descendLikeScipy(simplex, options.get(TOLERANCE), point)
        : descend(simplex, objective, options, point);
  }

  private static Termination descend(
      Simplex simplex, Objective objective, Options options, double[] point) {
    // A simplex cannot get narrower than the spacing of doubles.
    double width =
        Math.max(options.get(TOLERANCE) * objective.distance(), 1e-14 * objective.size());
    // Exact values of a convex cost never force a shrink, so shrinks show that noise has taken
    // over.
    long mostShrinks = objective.shots() > 0 ? options.get(SHRINKS) : Long.MAX_VALUE;
    while (simplex.isWiderThan(width)) {
      if (simplex.shrinks() >= mostShrinks) {
        simplex.centre(point);
        return Termination.FINISHED;
      }
      if (!simplex.hasCallsLeft()) {
        return end(simplex, point, Termination.OUT_OF_CALLS);
      }
      // The test takes time quadratic in the dimension, so it comes once in that many iterations.
      simplex.iterate(point.length);
    }
    return end(simplex, point, Termination.FINISHED);
  }

  private static Termination descendLikeScipy(Simplex simplex, double tolerance, double[] point) {
    while (simplex.spread() > tolerance || simplex.isWiderThan(tolerance)) {
      if (!simplex.hasCallsLeft()) {
        return end(simplex, point, Termination.OUT_OF_CALLS);
      }
      simplex.iterate(1);
    }
    return end(simplex, point, Termination.FINISHED);
  }

  private static Termination end(Simplex simplex, double[] point, Termination termination) {
    System.arraycopy(simplex.best(), 0, point, 0, point.length);
    return termination;
  }

  private static boolean isScipy(Options options) {
    return options.get(PRESET).equals("scipy");
  }

  private static boolean isRelative(Options options) {
    return options.get(SIMPLEX).equals("relative");
  }
}
