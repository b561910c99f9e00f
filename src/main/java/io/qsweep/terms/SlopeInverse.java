package io.qsweep.terms;

import io.qsweep.linalg.LinearMap;
import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.Curvature;
import org.jspecify.annotations.Nullable;

/**
 * The inverse of a residual's constant slopes A. The cost's Hessian is 2AᵀA, which is never formed,
 * because that would square a stiff stage's condition number. Where A is not square, its triangle
 * stands for it.
 */
public record SlopeInverse(LinearMap inverse, LinearMap transposed) implements Curvature {
  /** Takes and gives null where A is singular, as under Crank-Nicolson at a growth rate of 2/dt. */
  static @Nullable SlopeInverse of(@Nullable LinearMap inverse) {
    return inverse == null ? null : new SlopeInverse(inverse, inverse.transposed());
  }

  @Override
  public void solve(double[] gradient, double[] step) {
    double[] residual = new double[gradient.length];
    transposed.apply(gradient, residual);
    Vectors.scale(residual, 0.5);
    inverse.apply(residual, step);
  }
}
