package io.qsweep.optimizer.parts;

import io.qsweep.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;

/** The L-BFGS estimate from the latest steps, by the two loops of J. Nocedal (1980). */
public final class InverseHessian {
  /** A step, and what it changed in the gradient. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Secant(double[] step, double[] change, double bend) {}

  private final List<Secant> secants = new ArrayList<>();
  private final long memory;

  /** Preconditioned coordinates and angles both have a curvature of about 2. */
  private double scale = 0.5;

  public InverseHessian(long memory) {
    this.memory = memory;
  }

  public boolean isEmpty() {
    return secants.isEmpty();
  }

  public void forget() {
    secants.clear();
  }

  /** It keeps the arrays, whose dot product must be above 0. */
  public void learn(double[] step, double[] change) {
    if (secants.size() >= memory) {
      secants.remove(0);
    }
    double bend = Vectors.dot(step, change);
    secants.add(new Secant(step, change, bend));
    scale = bend / Vectors.dot(change, change);
  }

  /** The step to the minimum of the model with this gradient. */
  public double[] descent(double[] gradient) {
    double[] step = gradient.clone();
    Vectors.scale(step, -1);
    double[] shares = new double[secants.size()];
    for (int k = shares.length - 1; k >= 0; k--) {
      Secant secant = secants.get(k);
      shares[k] = Vectors.dot(secant.step, step) / secant.bend;
      Vectors.addScaled(step, -shares[k], secant.change);
    }
    Vectors.scale(step, scale);
    for (int k = 0; k < shares.length; k++) {
      Secant secant = secants.get(k);
      Vectors.addScaled(
          step, shares[k] - Vectors.dot(secant.change, step) / secant.bend, secant.step);
    }
    return step;
  }
}
