package io.qsweep.stepper;

import io.qsweep.state.FieldSizes;
import org.jspecify.annotations.Nullable;

/**
 * Solves for several fields together, each in units of its own size, so that no field's residual
 * drowns another's. New units mean deriving the stage again, so they follow the sizes in jumps.
 */
final class RescaledStage implements StageSolver {
  /** Not a ratio that steady growth hits exactly, where rounding would choose the step. */
  private static final double DRIFT = Math.E;

  private final FieldGroup group;
  private final StageSolver.Factory factory;
  private final FieldSizes sizes;
  private double[] units = {};
  private @Nullable StageSolver solver;

  RescaledStage(FieldGroup group, StageSolver.Factory factory) {
    this.group = group;
    this.factory = factory;
    this.sizes = group.sizes();
  }

  @Override
  public void solve() {
    double[] now = sizes.current();
    if (group.fields.stream().anyMatch(field -> !Double.isFinite(now[field]))) {
      throw DivergedException.notFinite();
    }
    if (solver == null || hasDrifted(now)) {
      units = now;
      solver = factory.create(group.inUnits(units));
    }
    solver.solve();
  }

  private boolean hasDrifted(double[] now) {
    for (int field : group.fields) {
      if (now[field] > DRIFT * units[field] || units[field] > DRIFT * now[field]) {
        return true;
      }
    }
    return false;
  }
}
