package io.qsweep.optimizer;

import java.util.random.RandomGenerator;

/** M. Powell's trust-region method on linear models (1994), from jcobyla. */
final class Cobyla extends Passes {
  private static final Option<Double> RADIUS = Option.positive("radius", 1);
  private static final Option<Double> TOLERANCE = Option.positive("tolerance", 1e-4);

  Cobyla() {
    super("cobyla", RADIUS, TOLERANCE);
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    return Workload.inPasses(20.0 * dimension, 5.0 * dimension * dimension * dimension, sampled);
  }

  @Override
  boolean isLoosened(Options options, int dimension) {
    return options.get(TOLERANCE) > TOLERANCE.defaultGiven(options);
  }

  @Override
  Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    int n = point.length;
    ScaledProblem problem = new ScaledProblem(objective, point, objective.callsLeft(1000L * n));
    double radius = options.get(RADIUS);
    return problem.search(
        () ->
            de.xypron.jcobyla.Cobyla.findMinimum(
                (dimension, constraints, scaled, none) -> problem.value(scaled),
                n,
                0,
                new double[n],
                radius,
                Math.min(radius, options.get(TOLERANCE)),
                de.xypron.jcobyla.Cobyla.IPRINT_NONE,
                Integer.MAX_VALUE));
  }
}
