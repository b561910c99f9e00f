package io.qsweep.optimizer.parts;

import java.util.Arrays;

/**
 * A covariance matrix, whole or only its diagonal, that starts as the identity. Samples come from
 * its Cholesky factor, which takes far less time than eigenvectors do and serves as well (O.
 * Krause, D. Arbonès and C. Igel, 2016).
 */
final class Covariance {
  /** Of a variance: a smaller pivot is rounding. */
  private static final double LEAST_PIVOT = 1e-14;

  private final boolean diagonal;

  /** Each row up to the diagonal, or that entry alone. */
  private final double[][] rows;

  private final double[][] factor;

  Covariance(int dimension, boolean diagonal) {
    this.diagonal = diagonal;
    rows = new double[dimension][];
    factor = new double[dimension][];
    for (int i = 0; i < dimension; i++) {
      rows[i] = new double[diagonal ? 1 : i + 1];
      rows[i][rows[i].length - 1] = 1;
      factor[i] = rows[i].clone();
    }
  }

  /** Writes the sample that standard normal values stand for, by the matrix as last factored. */
  void shape(double[] normal, double[] sample) {
    for (int i = 0; i < sample.length; i++) {
      sample[i] = diagonal ? factor[i][0] * normal[i] : dot(factor[i], normal, i + 1);
    }
  }

  /**
   * Multiplies the matrix by {@code kept}, and adds some vectors' weighted outer products.
   *
   * @param weighted for each coordinate, every vector's entry times its weight
   * @param plain the same without the weights
   */
  void update(double kept, double[][] weighted, double[][] plain) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      int first = i + 1 - row.length;
      for (int j = 0; j < row.length; j++) {
        row[j] = kept * row[j] + dot(weighted[i], plain[first + j], plain[i].length);
      }
    }
  }

  /** Returns false if the matrix is singular to rounding, and so can give no more samples. */
  boolean factor() {
    for (int i = 0; i < rows.length; i++) {
      double[] own = factor[i];
      int last = own.length - 1;
      for (int j = 0; j < last; j++) {
        own[j] = (rows[i][j] - dot(own, factor[j], j)) / factor[j][j];
      }
      double pivot = rows[i][last] - dot(own, own, last);
      if (!(pivot > LEAST_PIVOT * rows[i][last])) {
        return false;
      }
      own[last] = Math.sqrt(pivot);
    }
    return true;
  }

  /** The largest standard deviation of a coordinate. */
  double widest() {
    return Math.sqrt(Arrays.stream(rows).mapToDouble(row -> row[row.length - 1]).max().orElse(0));
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
