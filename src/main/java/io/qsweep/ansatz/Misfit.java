package io.qsweep.ansatz;

/** Some residuals, as a function of fields' coordinates. */
public interface Misfit {
  /** The number of coordinates in a residual. */
  int size();

  void evaluate(double[] coordinates, double[] residual);

  /** Fixes the Jacobian where it was last evaluated. */
  void linearise();

  /** Writes the Jacobian's action on a change. */
  void jacobian(double[] change, double[] residual);
}
