package io.qsweep.measurement;

import io.qsweep.terms.CostFunction;

/** Exact values of a diagonal quadratic cost, with all its terms added up beforehand. */
final class MergedEstimator extends Estimator {
  private final boolean fromResiduals;
  private final boolean paired;
  private final double[] quadratic;
  private final double[] linear;
  private final double[] centre;
  private final double[] residual;
  private int circuits;
  private int withoutMean;

  /** The coefficients come from the residuals, or else from adding up the tests. */
  MergedEstimator(CostFunction cost, Meter meter, long claimedShots, boolean fromResiduals) {
    super(cost, meter, claimedShots);
    this.fromResiduals = fromResiduals;
    paired = cost.isPeriodic();
    linear = new double[cost.dimension()];
    centre = new double[cost.dimension()];
    residual = new double[cost.dimension()];
    quadratic = fromResiduals ? cost.diagonal() : cost.tests.summedQuadratic();
  }

  @Override
  void prepareTerms() {
    if (fromResiduals) {
      cost.prepareResiduals();

    } else {
      cost.prepareTests();
      cost.tests.gradientAtZero(linear);
    }
    circuits = cost.circuits.usual();
    withoutMean = cost.circuits.withoutMean();
  }

  @Override
  public boolean recentre(double[] point) {
    if (fromResiduals) {
      System.arraycopy(point, 0, centre, 0, centre.length);
      cost.gradientAt(point, residual, linear);
    }
    return fromResiduals;
  }

  @Override
  public double evaluate(double[] point, long shots) {
    return evaluate(point);
  }

  @Override
  public double evaluate(double[] point) {
    meter.countCall(point[0] != 0 ? circuits : isZero(point) ? 0 : withoutMean);
    return paired ? sumInPairs(point) : sum(point);
  }

  private static boolean isZero(double[] point) {
    for (double coordinate : point) {
      if (coordinate != 0) {
        return false;
      }
    }
    return true;
  }

  private double sum(double[] point) {
    double sum = 0;
    for (int j = 0; j < linear.length; j++) {
      double step = point[j] - centre[j];
      sum += step * (quadratic[j] * step + linear[j]);
    }
    return sum;
  }

  /** A mode's two coordinates share their curvature, and two sums halve the wait for additions. */
  private double sumInPairs(double[] point) {
    int modes = linear.length / 2;
    double mean = point[0] - centre[0];
    double cosines = mean * (quadratic[0] * mean + linear[0]);
    double sines = 0;
    for (int p = 1; p <= modes; p++) {
      double a = point[p] - centre[p];
      double b = point[modes + p] - centre[modes + p];
      cosines += a * (quadratic[p] * a + linear[p]);
      sines += b * (quadratic[p] * b + linear[modes + p]);
    }
    return cosines + sines;
  }
}
