package io.qsweep.solver;

/** Norms of a difference e on [0, 1): sum of |e| dx, root of the sum of e² dx, and max |e|. */
public record ErrorNorms(double l1, double l2, double linf) {

  /** The norms of {@code a - b}, both given on the same grid. */
  public static ErrorNorms between(double[] a, double[] b) {
    double sum = 0;
    double squares = 0;
    double largest = 0;
    for (int i = 0; i < a.length; i++) {
      double error = Math.abs(a[i] - b[i]);
      sum += error;
      squares += error * error;
      largest = Math.max(largest, error);
    }
    return new ErrorNorms(sum / a.length, Math.sqrt(squares / a.length), largest);
  }
}
