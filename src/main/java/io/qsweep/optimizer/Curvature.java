package io.qsweep.optimizer;

/** A positive definite Hessian H. */
public interface Curvature {
  /** Sets {@code step}, another array, so that H step = gradient. */
  void solve(double[] gradient, double[] step);
}
