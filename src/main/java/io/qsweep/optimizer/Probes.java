package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.parts.ShiftRule;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Central differences, parameter shifts and measured gradients of a cost, within a call budget. */
final class Probes {
  /** A Hessian, and a slope or a bend along each axis. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  record Model(double[][] hessian, double[] alongAxes) {}

  private final Preconditioned objective;

  private final double[] located;

  /** How many central differences an exact slope takes. */
  private final int pairs;

  private boolean refused;

  Probes(Preconditioned objective) {
    this.objective = objective;
    located = new double[objective.dimension()];
    pairs = (objective.degreeAlongAxis() + 1) / 2;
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
    if (objective.degreeAlongAxis() == 2) {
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

  /** As {@link Preconditioned#together}. */
  <T> T together(Supplier<T> formula) {
    if (!objective.batched) {
      return formula.get();
    }
    boolean before = refused;
    return objective.together(
        () -> {
          refused = before;
          return formula.get();
        });
  }

  /** So many results of a formula, from one batch. */
  double[] each(int count, IntToDoubleFunction formula) {
    return together(() -> Vectors.of(count, formula));
  }

  /** The values at the origin and at a point, from one batch. */
  double[] hereAndAt(double[] point) {
    return each(2, k -> value(k == 0 ? new double[point.length] : point));
  }

  double value(double[] point) {
    return reserve(1) ? objective.evaluate(point) : Double.NaN;
  }

  /** The value a length along one axis, or NaN past the budget. */
  double beside(int axis, double length) {
    return reserve(1)
        ? objective.evaluateAround(located, axis, length, objective.shots())
        : Double.NaN;
  }

  /** Exact for a polynomial of degree 2k, from k central differences on each axis but an angle. */
  double[] gradient(double stride, long repeats) {
    double[] gradient = new double[located.length];
    if (objective.measuresGradients()) {
      for (long repeat = 0; repeat < repeats && !refused; repeat++) {
        Vectors.addScaled(gradient, 1 / (double) repeats, measuredGradient(0, 0));
      }
      return gradient;
    }
    for (int k = 1; k <= pairs; k++) {
      double weight = ShiftRule.extrapolated(k, pairs, 1.0 / (double) repeats);
      for (int axis = 0; axis < gradient.length; axis++) {
        for (long repeat = 0; repeat < repeats && !refused; repeat++) {
          if (objective.harmonics(axis) == 0) {
            gradient[axis] += weight * difference(axis, k * stride, objective.shots());
          } else if (k == 1) {
            gradient[axis] += byParameterShift(axis, objective.shots()) / (double) repeats;
          }
        }
      }
    }
    return gradient;
  }

  /** The same along one axis. */
  double exactSlope(int axis, double stride) {
    if (objective.harmonics(axis) > 0) {
      return byParameterShift(axis, objective.shots());
    }
    double slope = 0;
    for (int k = 1; k <= pairs; k++) {
      slope +=
          ShiftRule.extrapolated(k, pairs, 1) * difference(axis, k * stride, objective.shots());
    }
    return slope;
  }

  /** The same at a point, along the line from the origin; NaN past the budget. */
  double slopeOutwards(double[] point, double stride) {
    double slope = 0;
    for (int k = 1; k <= pairs; k++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] beside = point.clone();
        Vectors.scale(beside, 1 + sign * k * stride / Vectors.norm(point));
        slope += ShiftRule.extrapolated(k, pairs, sign) * value(beside) / (2 * k * stride);
      }
    }
    return slope;
  }

  /** The {@link #slope} along every axis, from one batch. */
  double[] slopes(double stride) {
    return objective.measuresGradients()
        ? measuredGradient(0, 0)
        : each(located.length, axis -> slope(axis, stride, objective.shots()));
  }

  /** A length along one axis; zero past the budget. */
  private double[] measuredGradient(int axis, double length) {
    return reserve(1)
        ? objective.gradientBeside(located, axis, length)
        : new double[located.length];
  }

  /** A row of the Hessian, from two measured gradients. */
  private double[] measuredBends(int axis, double stride) {
    double[] ahead = measuredGradient(axis, stride);
    double[] behind = measuredGradient(axis, -stride);
    return Vectors.of(ahead.length, j -> (ahead[j] - behind[j]) / (2 * stride));
  }

  /** The slope along one axis, or 0 where it cannot be measured. An angle needs no stride. */
  double slope(int axis, double stride, long shots) {
    return objective.harmonics(axis) > 0
        ? byParameterShift(axis, shots)
        : difference(axis, stride, shots);
  }

  private double byParameterShift(int axis, long shots) {
    ShiftRule rule = ShiftRule.of(objective.harmonics(axis), objective.isAngle(axis));
    return reserve(rule.calls()) ? objective.slopeBeside(located, axis, rule, shots) : 0;
  }

  /** A stride that suits a single rotation would step over the waves of an angle that has many. */
  private double strideAlong(int axis, double stride) {
    int harmonics = objective.harmonics(axis);
    return harmonics > 2 * pairs
        ? Math.min(stride, 2 * pairs * objective.size() / harmonics)
        : stride;
  }

  private double difference(int axis, double stride, long shots) {
    if (!reserve(2)) {
      return 0;
    }
    double slope =
        (objective.evaluateAround(located, axis, stride, shots)
                - objective.evaluateAround(located, axis, -stride, shots))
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
    if (objective.measuresGradients()) {
      return Vectors.of(
          bends.length, axis -> objective.caution() * measuredBends(axis, stride)[axis]);
    }
    double centre = beside(0, 0);
    for (int axis = 0; axis < bends.length; axis++) {
      double own = strideAlong(axis, stride);
      bends[axis] =
          objective.caution() * (ends(located, located, axis, own) - 2 * centre) / (own * own);
    }
    return bends;
  }

  /** The second derivatives by each pair of axes. */
  double[][] hessian(double stride) {
    int n = located.length;
    if (objective.measuresGradients()) {
      double[][] rows = new double[n][];
      Arrays.setAll(rows, axis -> measuredBends(axis, stride));
      return IntStream.range(0, n)
          .mapToObj(i -> Vectors.of(n, j -> (rows[i][j] + rows[j][i]) / 2))
          .toArray(double[][]::new);
    }
    double centre = beside(0, 0);
    double[] ends = new double[n];
    double[] strides = Vectors.of(n, axis -> strideAlong(axis, stride));
    double[][] hessian = new double[n][n];
    for (int i = 0; i < n; i++) {
      ends[i] = ends(located, located, i, strides[i]);
      hessian[i][i] = (ends[i] - 2 * centre) / (strides[i] * strides[i]);
      double[] ahead = located.clone();
      double[] behind = located.clone();
      objective.shift(ahead, i, strides[i]);
      objective.shift(behind, i, -strides[i]);
      for (int j = 0; j < i; j++) {
        double corners = ends(ahead, behind, j, strides[j]);
        hessian[i][j] = (corners - ends[i] - ends[j] + 2 * centre) / (2 * strides[i] * strides[j]);
        hessian[j][i] = hessian[i][j];
      }
    }
    return hessian;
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
    refused |= objective.callsLeft(Long.MAX_VALUE) < calls;
    return !refused;
  }
}
