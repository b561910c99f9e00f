package io.qsweep.optimizer;

import java.util.Arrays;

/** Central differences of a cost, within a call budget. */
final class Probes {
  private final Preconditioned objective;

  private final double[] located;
  private long callsLeft;
  private boolean refused;

  Probes(Preconditioned objective) {
    this.objective = objective;
    this.callsLeft = objective.callsLeft(Long.MAX_VALUE);

    located = new double[objective.dimension()];
  }

  /** Sets where the differences that follow are taken. */
  void aimAt(double[] point) {
    objective.locate(point, located);
  }

  void aimAtOrigin() {
    objective.locateOrigin(located);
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
  double slope(int axis, double stride, long shots) {
    if (!reserve(2)) {
      return 0;
    }
    double slope =
        (objective.evaluateBeside(located, axis, stride, shots)
                - objective.evaluateBeside(located, axis, -stride, shots))
            / (2 * stride);
    return Double.isFinite(slope) ? slope : 0;
  }

  /** The second derivative along each axis, measured unless it is known. Gains come from it. */
  double[] bends(double stride) {
    double[] bends = new double[located.length];
    if (objective.isRound()) {
      Arrays.fill(bends, 2);
      return bends;
    }
    double centre = centre();
    for (int axis = 0; axis < bends.length; axis++) {
      bends[axis] =
          objective.caution()
              * (ends(located, located, axis, stride) - 2 * centre)
              / (stride * stride);
    }
    return bends;
  }

  /** The second derivatives by each pair of axes. */
  double[][] hessian(double stride) {
    int n = located.length;
    double centre = centre();
    double[] ends = new double[n];
    double[][] hessian = new double[n][n];
    for (int i = 0; i < n; i++) {
      ends[i] = ends(located, located, i, stride);
      hessian[i][i] = (ends[i] - 2 * centre) / (stride * stride);
      double[] ahead = located.clone();
      double[] behind = located.clone();
      objective.shift(ahead, i, stride);
      objective.shift(behind, i, -stride);
      for (int j = 0; j < i; j++) {
        double corners = ends(ahead, behind, j, stride);
        hessian[i][j] = (corners - ends[i] - ends[j] + 2 * centre) / (2 * stride * stride);
        hessian[j][i] = hessian[i][j];
      }
    }
    return hessian;
  }

  private double centre() {
    return reserve(1) ? objective.evaluateBeside(located, 0, 0, objective.shots()) : Double.NaN;
  }

  /** The sum of the values a stride on from one located point, and a stride back from another. */
  private double ends(double[] ahead, double[] behind, int axis, double stride) {
    long shots = objective.shots();
    return reserve(2)
        ? objective.evaluateBeside(ahead, axis, stride, shots)
            + objective.evaluateBeside(behind, axis, -stride, shots)
        : Double.NaN;
  }

  private boolean reserve(int calls) {
    refused |= callsLeft < calls;
    callsLeft -= refused ? 0 : calls;
    return !refused;
  }
}
