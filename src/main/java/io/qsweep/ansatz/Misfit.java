package io.qsweep.ansatz;

import org.jspecify.annotations.Nullable;

/** Some residuals, as a function of fields' coordinates. */
public interface Misfit {
  /** The number of coordinates in a residual. */
  int size();

  void evaluate(double[] coordinates, double[] residual);

  /** Fixes the Jacobian where it was last evaluated. */
  void linearise();

  /** Writes the Jacobian's action on a change. */
  void jacobian(double[] change, double[] residual);

  /**
   * Null where the cost is the residual's squared norm. For an energy, the coordinates at which the
   * residual is zero: the cost is then the residual's overlap with the step from there.
   */
  default double @Nullable [] minimiser() {
    return null;
  }
}
