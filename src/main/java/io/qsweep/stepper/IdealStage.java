package io.qsweep.stepper;

import io.qsweep.linalg.Vectors;
import io.qsweep.terms.Residuals;
import io.qsweep.terms.SlopeInverse;
import java.util.Arrays;

/** A cost function's exact minimiser. */
public final class IdealStage implements StageSolver {
  /** Past this many coordinates, iterating is quicker than factoring. */
  private static final int MOST_FACTORED = 256;

  private final FieldGroup group;
  private final Residuals residuals;
  private final double[] change;
  private final double[] residual;

  public IdealStage(FieldGroup group) {
    this.group = group;
    residuals = new Residuals(group.increments(), group.fields, group.states);
    if (residuals.dimension() <= MOST_FACTORED) {
      residuals.factorSlopes();
    }
    refuseSingular(residuals);
    change = new double[residuals.dimension()];
    residual = new double[residuals.size()];
  }

  static void refuseSingular(Residuals residuals) {
    if (residuals.isInverseExact() && residuals.inverse() == null) {
      throw DivergedException.singular();
    }
  }

  @Override
  public void solve() {
    residuals.prepare();
    residuals.averageSlopes();
    Arrays.fill(change, 0);
    SlopeInverse slopes = residuals.inverse();
    if (slopes != null && residuals.isModeByMode()) {
      residuals.evaluate(change, residual);
      slopes.inverse().apply(residual, change);
      Vectors.scale(change, -1);
    } else {
      GaussNewton.minimise(residuals, group.baseSize(), change);
    }
    group.add(change);
  }
}
