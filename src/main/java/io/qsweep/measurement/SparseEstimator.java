package io.qsweep.measurement;

import io.qsweep.ansatz.SparseMatrix;
import io.qsweep.ansatz.Vectors;
import io.qsweep.cost.CostFunction;

/** Exact values of a quadratic cost whose fields are coupled only within each mode. */
final class SparseEstimator extends Estimator {
  private final SparseMatrix slopes;
  private final double[] centre;

  /** At the centre. */
  private final double[] twiceResidual;

  private final double[] step;

  SparseEstimator(CostFunction cost, Meter meter, long claimedShots) {
    super(cost, meter, claimedShots);
    slopes = cost.residuals().sparseSlopes();
    centre = new double[cost.dimension()];
    twiceResidual = new double[cost.dimension()];
    step = new double[cost.dimension()];
  }

  @Override
  void prepareTerms() {
    cost.prepareResiduals();
  }

  @Override
  public boolean recentre(double[] point) {
    System.arraycopy(point, 0, centre, 0, centre.length);
    cost.changeAt(point, step);
    cost.residuals().evaluate(step, twiceResidual);
    Vectors.scale(twiceResidual, 2);
    return true;
  }

  @Override
  public double evaluate(double[] point, long shots) {
    meter.countCall(cost.circuitsAt(point));
    for (int j = 0; j < step.length; j++) {
      step[j] = point[j] - centre[j];
    }
    return slopes.square(step, twiceResidual);
  }
}
