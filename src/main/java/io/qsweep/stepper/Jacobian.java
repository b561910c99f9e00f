package io.qsweep.stepper;

import java.util.List;

/** A classical implicit stage's Jacobian on the grid. */
interface Jacobian {
  /**
   * Takes the couplings as they are now. They are always the same but for their weights.
   *
   * @return about how many times rounding the error of a solve may be
   */
  double factor(List<Coupling> couplings);

  /** Replaces each field's residual with its step. */
  void solve(double[][] byField);
}
