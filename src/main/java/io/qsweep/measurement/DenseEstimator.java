package io.qsweep.measurement;

import io.qsweep.ansatz.DenseMatrix;
import io.qsweep.ansatz.Vectors;
import io.qsweep.cost.CostFunction;

/**
 * Exact values of a quadratic cost whose modes are coupled, as a first difference does at walls.
 */
final class DenseEstimator extends Estimator {
  private final DenseMatrix triangle;
  private final double[] centre;
  private final double[] gradient;
  private final double[] step;
  private final double[] image;
  private final double[] residual;

  DenseEstimator(CostFunction cost, Meter meter, long claimedShots, DenseMatrix triangle) {
    super(cost, meter, claimedShots);
    this.triangle = triangle;
    centre = new double[cost.dimension()];
    gradient = new double[cost.dimension()];
    step = new double[cost.dimension()];
    image = new double[cost.dimension()];
    residual = new double[cost.residuals().size()];
  }

  @Override
  void prepareTerms() {
    cost.prepareResiduals();
  }

  @Override
  public boolean recentre(double[] point) {
    System.arraycopy(point, 0, centre, 0, centre.length);
    cost.gradientAt(point, residual, gradient);
    return true;
  }

  @Override
  public double evaluate(double[] point, long shots) {
    meter.countCall(cost.circuitsAt(point));
    double sum = 0;
    for (int j = 0; j < step.length; j++) {
      step[j] = point[j] - centre[j];
      image[j] = 0;
      sum += gradient[j] * step[j];
    }
    triangle.accumulate(step, image);
    return sum + Vectors.dot(image, image);
  }
}
