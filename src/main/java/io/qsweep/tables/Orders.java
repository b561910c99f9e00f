package io.qsweep.tables;

import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.jspecify.annotations.Nullable;

/** The order of convergence that a factor shows, for resolutions any number of qubits apart. */
final class Orders {
  /** The ratio of two doubles stays within this order either way. */
  private static final double HIGHEST = 2100;

  private Orders() {}

  /**
   * Null where the factor is missing or zero.
   *
   * @param finest null for a ratio of errors at two resolutions; else the factor is the difference
   *     between the first two over that between the last two
   */
  static @Nullable Double of(
      @Nullable Double factor, int coarse, @Nullable Integer finer, @Nullable Integer finest) {
    if (factor == null || finer == null || !(factor > 0)) {
      return null;
    }
    double bits = log2(factor);
    int first = finer - coarse;
    int second = finest == null ? first : finest - finer;
    if (first == second || Double.isInfinite(bits)) {
      return bits / first;
    }
    return new BisectionSolver(1e-12)
        .solve(1000, order -> bitsAt(order, first, second) - bits, -HIGHEST, HIGHEST);
  }

  /** The logarithm of (2^(p first) - 1) / (1 - 2^(-p second)), which rises with the order p. */
  private static double bitsAt(double order, int first, int second) {
    double decay = -Math.max(1e-300, Math.abs(order)) * StrictMath.log(2);
    return order * (order > 0 ? first : second)
        + log2(StrictMath.expm1(decay * first) / StrictMath.expm1(decay * second));
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }
}
