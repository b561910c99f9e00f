package io.qsweep.optimizer;

import java.util.Arrays;

/** Central differences of a cost, within a call budget. */
final class Probes {
  private final Preconditioned objective;
  private long callsLeft;
  private boolean refused;

  Probes(Preconditioned objective) {
    this.objective = objective;
    this.callsLeft = objective.callsLeft(Long.MAX_VALUE);
  }

  /**
   * The widest stride that keeps a plain central difference true. It is exact on a quadratic at any
   * stride, and a wide one divides the noise.
   */
  static double wideStride(Objective objective) {
    if (objective.degree() == 2) {
      return objective.size();
    }
    // Otherwise it biases the slope, which is worth it only against noise.
    return (objective.shots() == 0 ? 1e-2 : 1) * Math.min(objective.distance(), objective.size());
  }

  /** Whether the budget has refused a call. */
  boolean ranOut() {
    return refused;
  }

  Termination termination() {
    return refused ? Termination.OUT_OF_CALLS : Termination.FINISHED;
  }

  double value(double[] point) {
    return reserve(1) ? objective.evaluate(point) : Double.NaN;
  }

  /** The slope along one axis, or 0 where it cannot be measured. */
  double slope(double[] point, int axis, double stride, long shots) {
    if (!reserve(2)) {
      return 0;
    }
    double slope =
        (along(point, axis, stride, shots) - along(point, axis, -stride, shots)) / (2 * stride);
    return Double.isFinite(slope) ? slope : 0;
  }

  /** The second derivative along each axis, measured unless it is known. Gains come from it. */
  double[] bends(double[] point, double stride) {
    double[] bends = new double[point.length];
    if (objective.isRound()) {
      Arrays.fill(bends, 2);
      return bends;
    }
    double centre = value(point);
    for (int axis = 0; axis < point.length; axis++) {
      bends[axis] =
          objective.caution() * (ends(point, axis, stride) - 2 * centre) / (stride * stride);
    }
    return bends;
  }

  /** The second derivatives by each pair of axes. */
  double[][] hessian(double[] point, double stride) {
    int n = point.length;
    double centre = value(point);
    double[] ends = new double[n];
    double[][] hessian = new double[n][n];
    for (int i = 0; i < n; i++) {
      ends[i] = ends(point, i, stride);
      hessian[i][i] = (ends[i] - 2 * centre) / (stride * stride);
      double home = point[i];
      for (int j = 0; j < i; j++) {
        double corners = Double.NaN;
        if (reserve(2)) {
          point[i] = home + stride;
          corners = along(point, j, stride, objective.shots());
          point[i] = home - stride;
          corners += along(point, j, -stride, objective.shots());
          point[i] = home;
        }
        hessian[i][j] = (corners - ends[i] - ends[j] + 2 * centre) / (2 * stride * stride);
        hessian[j][i] = hessian[i][j];
      }
    }
    return hessian;
  }

  /** The sum of the values a stride to either side. */
  private double ends(double[] point, int axis, double stride) {
    long shots = objective.shots();
    return reserve(2)
        ? along(point, axis, stride, shots) + along(point, axis, -stride, shots)
        : Double.NaN;
  }

  private double along(double[] point, int axis, double offset, long shots) {
    double home = point[axis];
    point[axis] = home + offset;
    double value = objective.evaluate(point, shots);
    point[axis] = home;
    return value;
  }

  private boolean reserve(int calls) {
    refused |= callsLeft < calls;
    callsLeft -= refused ? 0 : calls;
    return !refused;
  }
}
