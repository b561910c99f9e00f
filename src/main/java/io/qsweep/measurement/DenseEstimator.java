package io.qsweep.measurement;

import io.qsweep.linalg.DenseMatrix;
import io.qsweep.linalg.Vectors;
import io.qsweep.terms.CostFunction;

/**
 * Exact values of a quadratic cost whose modes are coupled, as a first difference does at walls.
 */
final class DenseEstimator extends QuadraticEstimator {
  private final DenseMatrix triangle;
  private final double[] gradient;
  private final double[] image;
  private final double[] residual;

  DenseEstimator(CostFunction cost, Meter meter, long claimedShots, DenseMatrix triangle) {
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
