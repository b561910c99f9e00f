package io.qsweep.optimizer;

import io.qsweep.optimizer.parts.CmaSearch;
import java.util.random.RandomGenerator;

/**
 * N. Hansen's covariance matrix adaptation. Under noise the best sample is only the luckiest, so
 * the answer is then the last mean of the search distribution.
 */
final class CmaEs extends Passes {
  private static final Option<Double> SIGMA = Option.positive("sigma", 0.3);
  private static final Option<Long> POPULATION = Option.countOrAuto("population");
  private static final Option<Long> GENERATIONS = Option.countOrAuto("generations");
  private static final Option<Boolean> DIAGONAL = Option.flag("diagonal", false);

  private static final int SMALLEST_POPULATION = 4;
  private static final int LARGEST_POPULATION = 1_000_000;

  CmaEs() {
    super("cma-es", SIGMA, POPULATION, GENERATIONS, DIAGONAL);
  }

  @Override
  public boolean usesRandomness() {
    return true;
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    return Workload.inPasses(80.0 * dimension, 40.0 * dimension, sampled);
  }

  @Override
  boolean isLoosened(Options options, int dimension) {
    return options.get(GENERATIONS, Long.MAX_VALUE) < usualGenerations(dimension);
  }

  private static long usualGenerations(int dimension) {
    return 30 + 6L * dimension;
  }

  @Override
  Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    int n = point.length;
    ScaledProblem problem =
        new ScaledProblem(objective, point, objective.callsLeft(Long.MAX_VALUE));
    long population = options.get(POPULATION, 4 + (long) (3 * Math.log(n)));
    int size = (int) Math.min(LARGEST_POPULATION, Math.max(SMALLEST_POPULATION, population));
    CmaSearch search = new CmaSearch(n, size, options.get(SIGMA), options.get(DIAGONAL), random);
    boolean exact = objective.shots() == 0;
    Termination termination =
        problem.search(
            () -> {
              if (exact) {
                // The best point must be no worse than the start.
                problem.value(search.mean);
              }
              long generations = options.get(GENERATIONS, usualGenerations(n));
              search.run(problem::values, problem.callsLeft(), generations);
            });
    if (!exact) {
      problem.unscale(search.mean, point);
    }
    return termination;
  }
}
