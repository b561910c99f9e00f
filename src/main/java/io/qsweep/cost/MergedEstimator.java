package io.qsweep.cost;

/** Exact values of a diagonal quadratic cost, with all its terms added up beforehand. */
final class MergedEstimator extends Estimator {
  private final double[] quadratic;
  private final double[] linear;
  private int circuits;

  MergedEstimator(CostFunction cost, Meter meter, double[] hessian) {
    super(cost, meter, 0);
    quadratic = new double[hessian.length];
    linear = new double[hessian.length];
    for (int j = 0; j < hessian.length; j++) {
      quadratic[j] = hessian[j] / 2;
    }
  }

  @Override
  public void prepare(double distance, double size) {
    super.prepare(distance, size);
    cost.gradientAtZero(linear);
    circuits = cost.circuitsACall();
  }

  @Override
  public double evaluate(double[] point, long shots) {
    return evaluate(point);
  }

  @Override
  public double evaluate(double[] point) {
    // A mode's two coordinates share their curvature, and two sums halve the wait for additions.
    int modes = linear.length / 2;
    double cosines = point[0] * (quadratic[0] * point[0] + linear[0]);
    double sines = 0;
    for (int p = 1; p <= modes; p++) {
      double a = point[p];
      double b = point[modes + p];
      cosines += a * (quadratic[p] * a + linear[p]);
      sines += b * (quadratic[p] * b + linear[modes + p]);
    }
    double sum = cosines + sines;
    meter.countCall(sum == 0 && isZero(point) ? 0 : circuits);
    return sum;
  }

  private static boolean isZero(double[] point) {
    for (double coordinate : point) {
      if (coordinate != 0) {
        return false;
      }
    }
    return true;
  }
}
