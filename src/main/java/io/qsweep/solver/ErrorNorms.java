package io.qsweep.solver;

import io.qsweep.space.Space;

/**
 * Norms of a difference e on a grid: sum of |e|, root of the sum of e², each times the cell, and
 * max |e|.
 */
public record ErrorNorms(double l1, double l2, double linf) {

  /** The norms of {@code a - b}, both given on the same grid of [0, 1). */
  public static ErrorNorms between(double[] a, double[] b) {
    return between(a, b, Space.unit(a.length));
  }

  /** The same, for values at all of a space's points. */
  public static ErrorNorms between(double[] a, double[] b, Space space) {
    return between(new double[][] {a}, new double[][] {b}, space);
  }

  /** The L1 norm of a real part and perhaps an imaginary one. */
  public static double l1(double[][] parts, Space space) {
    double sum = 0;
    for (int i = 0; i < parts[0].length; i++) {
      sum += parts.length == 1 ? Math.abs(parts[0][i]) : StrictMath.hypot(parts[0][i], parts[1][i]);
    }
    return sum * space.cell();
  }

  /** Takes real parts and perhaps imaginary ones, and then the modulus. */
  public static ErrorNorms between(double[][] a, double[][] b, Space space) {
    double sum = 0;
    double squares = 0;
    double largest = 0;
    for (int i = 0; i < a[0].length; i++) {
      double re = a[0][i] - b[0][i];
      double error = a.length == 1 ? Math.abs(re) : StrictMath.hypot(re, a[1][i] - b[1][i]);
      sum += error;
      squares += error * error;
      largest = Math.max(largest, error);
    }
    return new ErrorNorms(sum * space.cell(), Math.sqrt(squares * space.cell()), largest);
  }
}
