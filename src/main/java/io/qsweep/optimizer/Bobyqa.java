package io.qsweep.optimizer;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** M. Powell's trust-region method on quadratic models (2009), from Commons Math. */
final class Bobyqa extends Passes {
  private static final Option<Double> RADIUS = Option.positive("radius", 1);
  private static final Option<Double> TOLERANCE = Option.positive("tolerance", 1e-3);

  Bobyqa() {
    super("bobyqa", RADIUS, TOLERANCE);
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    return Workload.inPasses(5.0 * dimension, 700.0 * dimension * dimension, sampled);
  }

  @Override
  boolean isLoosened(Options options, int dimension) {
    return options.get(TOLERANCE) > TOLERANCE.defaultGiven(options);
  }

  @Override
  Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    int n = point.length;
    ScaledProblem problem = new ScaledProblem(objective, point, objective.callsLeft(100L * n));
    double radius = options.get(RADIUS);
    BOBYQAOptimizer bobyqa =
        new BOBYQAOptimizer(2 * n + 1, radius, Math.min(radius, options.get(TOLERANCE)));
    return problem.search(
        () ->
            bobyqa.optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(problem),
                GoalType.MINIMIZE,
                SimpleBounds.unbounded(n),
                new InitialGuess(new double[n])));
  }
}
