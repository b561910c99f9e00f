package io.qsweep.measurement;

import io.qsweep.terms.CostFunction;

/** Exact values of a quadratic cost, less its value at a centre, from the step away from there. */
abstract sealed class QuadraticEstimator extends Estimator permits DenseEstimator, SparseEstimator {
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
    System.arraycopy(point, 0, centre, 0, centre.length);
    expandAt(point);
    return true;
  }

  @Override
  public final double evaluate(double[] point, long shots) {
    meter.countCall(cost.circuits.at(point));
    for (int j = 0; j < step.length; j++) {
      step[j] = point[j] - centre[j];
    }
    return rise(step);
  }
}
