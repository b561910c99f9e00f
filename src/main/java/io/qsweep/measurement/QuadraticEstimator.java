package io.qsweep.measurement;

import io.qsweep.linalg.DenseMatrix;
import io.qsweep.linalg.SparseMatrix;
import io.qsweep.linalg.Vectors;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Energy;

/** Exact values of a quadratic cost, less its value at a centre, from the step away from there. */
abstract class QuadraticEstimator extends ShortCut {
  private final double[] centre;
  private final double[] step;

  QuadraticEstimator(CostFunction cost, Meter meter, long claimedShots) {
    super(cost, meter, claimedShots);
    centre = new double[cost.dimension()];
    step = new double[cost.dimension()];
  }

  /** Takes what {@link #rise} needs to know of a new centre. */
  abstract void expandAt(double[] point);

  abstract double rise(double[] step);

  @Override
  final void prepareTerms() {
    cost.prepareResiduals();
  }

  @Override
  public final boolean recentre(double[] point) {
    System.arraycopy(cost.chart.apply(point), 0, centre, 0, centre.length);
    expandAt(centre);
    return true;
  }

  @Override
  final double at(double[] coordinates, long shots) {
    meter.countCall(cost.circuits.at(coordinates));
    for (int j = 0; j < step.length; j++) {
      step[j] = coordinates[j] - centre[j];
    }
    return rise(step);
  }

  /** The energy is quadratic in the coordinates of any ansatz. */
  static final class OfEnergy extends QuadraticEstimator {
    private final Energy energy;
    private final double[] gradient;

    OfEnergy(CostFunction cost, Meter meter, long claimedShots, Energy energy) {
      super(cost, meter, claimedShots);
      this.energy = energy;
      gradient = new double[cost.dimension()];
    }

    @Override
    void expandAt(double[] point) {
      cost.gradientAt(point, new double[cost.residuals.size()], gradient);
    }

    @Override
    double rise(double[] step) {
      return Vectors.dot(step, gradient) + energy.bend(step);
    }
  }

  /** Where the modes are coupled, as by a first difference at walls. */
  static final class Dense extends QuadraticEstimator {
    private final DenseMatrix triangle;
    private final double[] gradient;
    private final double[] image;
    private final double[] residual;

    Dense(CostFunction cost, Meter meter, long claimedShots, DenseMatrix triangle) {
      super(cost, meter, claimedShots);
      this.triangle = triangle;
      gradient = new double[cost.dimension()];
      image = new double[cost.dimension()];
      residual = new double[cost.residuals.size()];
    }

    @Override
    void expandAt(double[] point) {
      cost.gradientAt(point, residual, gradient);
    }

    @Override
    double rise(double[] step) {
      double sum = 0;
      for (int j = 0; j < step.length; j++) {
        image[j] = 0;
        sum += gradient[j] * step[j];
      }
      triangle.accumulate(step, image);
      return sum + Vectors.dot(image, image);
    }
  }

  /** Where fields are coupled only within each mode. */
  static final class Sparse extends QuadraticEstimator {
    private final SparseMatrix slopes;

    // At the centre.
    private final double[] change;
    private final double[] twiceResidual;

    Sparse(CostFunction cost, Meter meter, long claimedShots) {
      super(cost, meter, claimedShots);
      slopes = cost.residuals.sparseSlopes();
      change = new double[cost.dimension()];
      twiceResidual = new double[cost.dimension()];
    }

    @Override
    void expandAt(double[] point) {
      cost.changeAt(point, change);
      cost.residuals.evaluate(change, twiceResidual);
      Vectors.scale(twiceResidual, 2);
    }

    @Override
    double rise(double[] step) {
      return slopes.square(step, twiceResidual);
    }
  }
}
