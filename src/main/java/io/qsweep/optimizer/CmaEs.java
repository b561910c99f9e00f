package io.qsweep.optimizer;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.BitsStreamGenerator;

/**
 * N. Hansen's covariance matrix adaptation, from Commons Math. Under noise the best sample is only
 * the luckiest, so the answer is then the last mean of the search distribution.
 */
final class CmaEs implements Optimizer {
  private static final Option<Double> SIGMA = Option.positive("sigma", 0.3);
  private static final Option<Long> POPULATION = Option.countOrAuto("population");
  private static final Option<Long> GENERATIONS = Option.countOrAuto("generations");
  private static final Option<Boolean> DIAGONAL = Option.flag("diagonal", false);

  private static final int SMALLEST_POPULATION = 4;
  private static final int LARGEST_COUNT = 1_000_000;

  @Override
  public String name() {
    return "cma-es";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SIGMA, POPULATION, GENERATIONS, DIAGONAL, Passes.OPTION, Option.MAX_CALLS);
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    return Workload.inPasses(80.0 * dimension, 400.0 * dimension, sampled);
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    boolean loosened = options.get(GENERATIONS, Long.MAX_VALUE) < usualGenerations(point.length);
    return Passes.minimize(
        objective, point, options, loosened, (cost, step) -> pass(cost, step, options, random));
  }

  private static long usualGenerations(int dimension) {
    return 30 + 6L * dimension;
  }

  private static Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    int n = point.length;
    ScaledProblem problem =
        new ScaledProblem(objective, point, objective.callsLeft(Long.MAX_VALUE));
    long population = options.get(POPULATION, 4 + (long) (3 * Math.log(n)));
    int generations = (int) Math.min(LARGEST_COUNT, options.get(GENERATIONS, usualGenerations(n)));
    double[] sigma = new double[n];
    Arrays.fill(sigma, options.get(SIGMA));
    // A stop fitness of 0 means none; a diagonal period of 1 means always.
    CMAESOptimizer cma =
        new CMAESOptimizer(
            generations, 0, true, options.get(DIAGONAL) ? 1 : 0, 0, new Bits(random), true, null);
    Termination termination =
        problem.search(
            () ->
                cma.optimize(
                    MaxEval.unlimited(),
                    new ObjectiveFunction(problem),
                    GoalType.MINIMIZE,
                    SimpleBounds.unbounded(n),
                    new InitialGuess(new double[n]),
                    new CMAESOptimizer.Sigma(sigma),
                    new CMAESOptimizer.PopulationSize(
                        (int) Math.min(LARGEST_COUNT, Math.max(SMALLEST_POPULATION, population)))),
            point);
    List<RealMatrix> means = cma.getStatisticsMeanHistory();
    if (objective.shots() > 0 && !means.isEmpty()) {
      problem.unscale(means.get(means.size() - 1).getRow(0), point);
    }
    return termination;
  }

  /** The run's generator behind the interface of Commons Math. */
  private static final class Bits extends BitsStreamGenerator {
    private static final long serialVersionUID = 1L;

    private final transient RandomGenerator random;

    Bits(RandomGenerator random) {
      this.random = random;
    }

    @Override
    protected int next(int bits) {
      return (int) (random.nextLong() >>> (Long.SIZE - bits));
    }

    @Override
    public double nextGaussian() {
      return random.nextGaussian();
    }

    @Override
    public void setSeed(long seed) {
      throw new UnsupportedOperationException("the run sets the seed");
    }

    @Override
    public void setSeed(int seed) {
      setSeed((long) seed);
    }

    @Override
    public void setSeed(int[] seed) {
      setSeed(0L);
    }
  }
}
