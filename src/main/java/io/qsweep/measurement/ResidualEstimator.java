package io.qsweep.measurement;

import io.qsweep.cost.CostFunction;

/** Exact values of any cost, as the residuals' squared norm less its value at a centre. */
final class ResidualEstimator extends Estimator {
  private final double[] change;
  private final double[] residual;
  private final double[] atCentre;

  ResidualEstimator(CostFunction cost, Meter meter, long claimedShots) {
    super(cost, meter, claimedShots);
    change = new double[cost.dimension()];
    residual = new double[cost.residuals().size()];
    atCentre = new double[cost.residuals().size()];
  }

  @Override
  void prepareTerms() {
    cost.prepareResiduals();
  }

  @Override
  public boolean recentre(double[] point) {
    cost.changeAt(point, change);
    cost.residuals().evaluate(change, atCentre);
    return true;
  }

  @Override
  public double evaluate(double[] point, long shots) {
    meter.countCall(cost.circuitsAt(point));
    cost.changeAt(point, change);
    cost.residuals().evaluate(change, residual);
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      sum += (residual[i] - atCentre[i]) * (residual[i] + atCentre[i]);
    }
    return sum;
  }
}
