package io.qsweep.optimizer;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;

/** M. Powell's conjugate directions (1964), from Commons Math. */
final class Powell extends Passes {
  private static final Option<Double> TOLERANCE =
      Option.real("tolerance", 1e-4, value -> value >= 1e-7, "at least 1e-7");

  Powell() {
    super("powell", TOLERANCE);
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    return Workload.inPasses(20.0 * dimension, 500, sampled);
  }

  @Override
  boolean isLoosened(Options options, int dimension) {
    return options.get(TOLERANCE) > TOLERANCE.defaultGiven(options);
  }

  @Override
  Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    ScaledProblem problem =
        new ScaledProblem(objective, point, objective.callsLeft(1000L * point.length));
    double width = options.get(TOLERANCE);
    PowellOptimizer powell = new PowellOptimizer(width * width, width * width, width, width);
    return problem.search(
        () ->
            powell.optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(problem),
                GoalType.MINIMIZE,
                new InitialGuess(new double[point.length])));
  }
}
