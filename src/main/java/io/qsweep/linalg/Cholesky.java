package io.qsweep.linalg;

import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/**
 * Solves a positive definite system. It has the arithmetic of Commons Math's, in loops that the
 * compiler vectorises.
 */
public final class Cholesky {
  /** Row i has the factor's column i, from the diagonal on. */
  private final double[][] factor;

  /** Of a matrix given by its lower triangle, with a number added to its diagonal. */
  public Cholesky(double[][] lower, double added) {
    int size = lower.length;
    factor = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] own = factor[i];
      for (int j = i; j < size; j++) {
        own[j] = lower[j][i];
      }
      own[i] += added;
      int earlier = 0;
      for (; earlier + 4 <= i; earlier += 4) {
        subtractFour(own, i, earlier);
      }
      for (; earlier < i; earlier++) {
        subtract(own, i, factor[earlier][i], factor[earlier]);
      }
      if (own[i] <= 0) {
        throw new NonPositiveDefiniteMatrixException(own[i], i, 0);
      }
      own[i] = Math.sqrt(own[i]);
      double inverse = 1 / own[i];
      for (int j = i + 1; j < size; j++) {
        own[j] *= inverse;
      }
    }
  }

  /** Replaces the right side by the solution. */
  public void solve(double[] side) {
    for (int i = 0; i < side.length; i++) {
      side[i] /= factor[i][i];
      subtract(side, i + 1, side[i], factor[i]);
    }
    for (int j = side.length - 1; j >= 0; j--) {
      side[j] /= factor[j][j];
      for (int i = 0; i < j; i++) {
        side[i] -= side[j] * factor[i][j];
      }
    }
  }

  private static void subtract(double[] own, int from, double weight, double[] other) {
    for (int j = from; j < own.length; j++) {
      own[j] -= weight * other[j];
    }
  }

  private void subtractFour(double[] own, int from, int first) {
    double[] a = factor[first];
    double[] b = factor[first + 1];
    double[] c = factor[first + 2];
    double[] d = factor[first + 3];
    double ofA = a[from];
    double ofB = b[from];
    double ofC = c[from];
    double ofD = d[from];
    for (int j = from; j < own.length; j++) {
      own[j] = own[j] - ofA * a[j] - ofB * b[j] - ofC * c[j] - ofD * d[j];
    }
  }
}
