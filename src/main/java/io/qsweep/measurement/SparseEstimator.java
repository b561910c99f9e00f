package io.qsweep.measurement;

import io.qsweep.linalg.SparseMatrix;
import io.qsweep.linalg.Vectors;
import io.qsweep.terms.CostFunction;

/** Exact values of a quadratic cost whose fields are coupled only within each mode. */
final class SparseEstimator extends QuadraticEstimator {
  private final SparseMatrix slopes;

  // At the centre.
  private final double[] change;
  private final double[] twiceResidual;

  SparseEstimator(CostFunction cost, Meter meter, long claimedShots) {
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
