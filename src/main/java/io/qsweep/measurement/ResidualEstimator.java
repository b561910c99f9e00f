package io.qsweep.measurement;

import io.qsweep.terms.CostFunction;
import io.qsweep.terms.ResidualTable;
import org.jspecify.annotations.Nullable;

/** Exact values of any cost, as the residuals' squared norm less its value at a centre. */
final class ResidualEstimator extends ShortCut {
  private final @Nullable ResidualTable table;
  private final double[] change;
  private final double[] residual;
  private final double[] atCentre;

  ResidualEstimator(CostFunction cost, Meter meter, long claimedShots) {
    super(cost, meter, claimedShots);
    change = new double[cost.dimension()];
    table = cost.residuals.table();
    residual = new double[table == null ? cost.residuals.size() : table.size()];
    atCentre = new double[residual.length];
  }

  @Override
  void prepareTerms() {
    cost.prepareResiduals();
  }

  @Override
  public boolean recentre(double[] point) {
    residualAt(cost.chart.apply(point), atCentre);
    return true;
  }

  @Override
  double at(double[] coordinates, long shots) {
    meter.countCall(cost.circuits.at(coordinates));
    residualAt(coordinates, residual);
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      sum += (residual[i] - atCentre[i]) * (residual[i] + atCentre[i]);
    }
    return sum;
  }

  private void residualAt(double[] coordinates, double[] result) {
    cost.changeAt(coordinates, change);
    if (table == null) {
      cost.residuals.evaluate(change, result);
    } else {
      table.evaluate(change, result);
    }
  }
}
