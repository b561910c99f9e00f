package io.qsweep.optimizer;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;

/** M. Powell's conjugate directions (1964), from Commons Math. */
final class Powell implements Optimizer {
  private static final Option<Double> TOLERANCE =
      Option.real("tolerance", 1e-4, value -> value >= 1e-7, "at least 1e-7");

  @Override
  public String name() {
    return "powell";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TOLERANCE, Passes.OPTION, Option.MAX_CALLS);
  }

  @Override
  public boolean usesRandomness() {
    return false;
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    return Workload.inPasses(20.0 * dimension, 500, sampled);
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    boolean loosened = options.get(TOLERANCE) > TOLERANCE.defaultGiven(options);
    return Passes.minimize(
        objective, point, options, loosened, (cost, step) -> pass(cost, step, options));
  }

  private static Termination pass(Preconditioned objective, double[] point, Options options) {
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
                new InitialGuess(new double[point.length])),
        point);
  }
}
