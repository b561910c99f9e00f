package io.qsweep.optimizer;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The simplex method of J. Nelder and R. Mead (1965), with the dimension-adapted coefficients of F.
 * Gao and L. Han (2012). An iteration takes time linear in the dimension.
 */
final class NelderMead extends BuiltIn {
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

  /** Of a first simplex's width: the narrowest whose values still differ by more than rounding. */
  private static final double RESOLVED = 1e-7;

  NelderMead() {
    super("nelder-mead", List.of(PRESET, TOLERANCE, ADAPTIVE, SIMPLEX, STEP, SHRINKS));
  }

  @Override
  public boolean takesPlainSum(Options options) {
    return isScipy(options);
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    return new Workload((60 + 1.5 * dimension) * dimension, Workload.LIGHT_NANOS);
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    int n = point.length;
    boolean adaptive = options.get(ADAPTIVE) && n > 1;
    Preconditioner coordinates = Preconditioned.coordinatesOf(objective);
    Simplex.Edges edges = firstEdges(objective, options, coordinates);
    if (isScipy(options)) {
      Simplex simplex = new Simplex(objective, point, edges, options.maxCalls(200L * n), adaptive);
      return descendLikeScipy(simplex, options.get(TOLERANCE), point);
    }
    double fineness = objective.shots() == 0 ? Passes.fineness(objective) : 1;
    // A simplex cannot get narrower than the spacing of doubles.
    double width =
        Math.max(
            options.get(TOLERANCE) * fineness * objective.distance(), 1e-14 * objective.size());
    double reach = coordinates.distance();
    long callsLeft = options.maxCalls(2000L * n + 50L * n * n);
    while (true) {
      // Rounding in the values hides a narrower simplex's shape, until they are centred on it.
      boolean last = width >= RESOLVED * reach || !objective.recentre(point);
      Simplex simplex = new Simplex(objective, point, edges, callsLeft, adaptive);
      Termination end =
          descend(simplex, objective, options, last ? width : RESOLVED * reach, point);
      if (last || end == Termination.OUT_OF_CALLS) {
        return end;
      }
      objective.recentre(point);
      callsLeft = simplex.callsLeft();
      reach *= 10 * RESOLVED;
      edges = along(coordinates, reach);
    }
  }

  /** The method is the same in any coordinates, so only its first simplex is preconditioned. */
  private static Simplex.Edges firstEdges(
      Objective objective, Options options, Preconditioner coordinates) {
    double step = options.get(STEP);
    if (!isRelative(options)) {
      return isScipy(options)
          ? (axis, vertex) -> vertex[axis] += step * coordinates.distance()
          : along(coordinates, step * Preconditioned.firstReach(objective, coordinates));
    }
    double zero = isScipy(options) ? 0 : 1e-12 * objective.size();
    double fromZero = SCIPY_STEP_FROM_ZERO * (isScipy(options) ? 1 : objective.size());
    return (axis, vertex) ->
        vertex[axis] += Math.abs(vertex[axis]) <= zero ? fromZero : step * vertex[axis];
  }

  private static Simplex.Edges along(Preconditioner coordinates, double reach) {
    return (axis, vertex) -> coordinates.moveAlong(axis, reach, vertex);
  }

  private static Termination descend(
      Simplex simplex, Objective objective, Options options, double width, double[] point) {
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
