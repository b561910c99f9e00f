package io.qsweep.stepper;

import io.qsweep.threads.Interruption;
import java.util.function.DoubleSupplier;

/** Repeats a Newton-like step until only rounding is left. */
final class Iteration {
  private static final int MOST_STEPS = 200;
  private static final double SETTLED = 1e-14;

  /** A stiff system's rounding keeps steps above SETTLED; below this, not shrinking ends it. */
  private static final double NEARLY_SETTLED = 1e-9;

  private Iteration() {}

  /** {@code step} takes one step and returns its length as a fraction of the solution's. */
  static void untilSettled(String method, DoubleSupplier step) {
    double previous = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MOST_STEPS && !Double.isNaN(previous); count++) {
      Interruption.check();
      double length = step.getAsDouble();
      if (length <= SETTLED || (length <= NEARLY_SETTLED && length >= previous)) {
        return;
      }
      previous = length;
    }
    throw new DivergedException(method + " found no solution of the implicit stage");
  }
}
