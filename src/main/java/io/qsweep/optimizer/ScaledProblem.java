package io.qsweep.optimizer;

import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;

/**
 * A cost as the general optimizers want it: starting at the origin with value 0, and with the
 * minimiser about 1 away. It keeps the best point, which they lose when they throw.
 */
final class ScaledProblem implements MultivariateFunction {
  /** Stands in for NaN, and is far above any scaled value near the start. */
  private static final double PENALTY = 1e6;

  private final Objective objective;
  private final double[] start;
  private final double[] point;
  private final double[] best;
  private long callsLeft;
  private double firstValue = Double.NaN;
  private double bestValue = Double.POSITIVE_INFINITY;

  ScaledProblem(Objective objective, double[] start, long budget) {
    this.objective = objective;
    this.start = start.clone();
    this.point = start.clone();
    this.best = start.clone();
    this.callsLeft = budget;
  }

  /** Runs a search of this function, and leaves the best point seen in {@code result}. */
  Termination search(Runnable search, double[] result) {
    try {
      search.run();
      return Termination.FINISHED;
    } catch (OutOfCalls e) {
      return Termination.OUT_OF_CALLS;
    } catch (MathIllegalStateException e) {
      // Noise can leave a model or a line search with no step to take, which ends the search.
      return Termination.FINISHED;
    } finally {
      System.arraycopy(best, 0, result, 0, best.length);
    }
  }

  /** Writes the point that scaled coordinates stand for. */
  void unscale(double[] scaled, double[] result) {
    for (int j = 0; j < result.length; j++) {
      result[j] = start[j] + objective.distance() * scaled[j];
    }
  }

  @Override
  public double value(double[] scaled) {
    if (callsLeft-- == 0) {
      throw new OutOfCalls();
    }
    unscale(scaled, point);
    double value = objective.evaluate(point);
    if (!Double.isFinite(value)) {
      return PENALTY;
    }
    if (value < bestValue) {
      bestValue = value;
      System.arraycopy(point, 0, best, 0, best.length);
    }
    firstValue = Double.isNaN(firstValue) ? value : firstValue;
    return (value - firstValue) / (objective.distance() * objective.distance());
  }

  private static final class OutOfCalls extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfCalls() {
      super(null, null, false, false);
    }
  }
}
