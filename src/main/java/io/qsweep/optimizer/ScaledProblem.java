package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;

/**
 * A cost as the general optimizers want it: starting at the origin with value 0, and with the
 * minimiser about 1 away. It keeps the best point, which they lose when they throw.
 */
final class ScaledProblem implements MultivariateFunction {
  /** Stands in for NaN, and is far above any scaled value near the start. */
  private static final double PENALTY = 1e6;

  private final Preconditioned objective;
  private final double[] start;
  private final double[] point;
  private final double[] best;
  private long callsLeft;
  private double firstValue = Double.NaN;
  private double bestValue = Double.POSITIVE_INFINITY;

  /** It keeps {@code start} at the best point that it has seen. */
  ScaledProblem(Preconditioned objective, double[] start, long budget) {
    this.objective = objective;
    this.start = start.clone();
    this.point = start.clone();
    this.best = start;
    this.callsLeft = budget;
  }

  /** Runs a search of this function. */
  Termination search(Runnable search) {
    try {
      search.run();
      return Termination.FINISHED;
    } catch (OutOfCalls e) {
      return Termination.OUT_OF_CALLS;
    } catch (MathIllegalStateException e) {
      // Noise can leave a model or a line search with no step to take, which ends the search.
      return Termination.FINISHED;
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
    return taken(scaled, evaluate(scaled));
  }

  /** The same for a batch. It evaluates as many as the budget allows. */
  double[] values(List<double[]> scaled) {
    int count = (int) Math.min(scaled.size(), callsLeft);
    callsLeft -= count;
    double[] values = objective.together(() -> Vectors.of(count, k -> evaluate(scaled.get(k))));
    Arrays.setAll(values, k -> taken(scaled.get(k), values[k]));
    if (count < scaled.size()) {
      throw new OutOfCalls();
    }
    return values;
  }

  long callsLeft() {
    return callsLeft;
  }

  private double evaluate(double[] scaled) {
    unscale(scaled, point);
    return objective.evaluate(point);
  }

  private double taken(double[] scaled, double value) {
    if (!Double.isFinite(value)) {
      return PENALTY;
    }
    if (value < bestValue) {
      bestValue = value;
      unscale(scaled, best);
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
