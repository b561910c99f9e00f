package io.qsweep.linalg;

import io.qsweep.threads.Interruption;
import java.util.Arrays;

/** The dot products of a matrix's columns with each other. */
public final class Gram {

  private Gram() {}

  /**
   * Row i has those of column i with the columns up to itself. The matrix has a multiple of four
   * rows.
   */
  public static double[][] lower(double[][] matrix) {
    double[][] products = triangle(matrix[0].length);
    // Sums along a row are what the compiler vectorises, and a dot product is not.
    for (int i = 0; i < matrix.length; i += 4) {
      Interruption.check();
      for (double[] row : products) {
        add(row, matrix[i], matrix[i + 1], matrix[i + 2], matrix[i + 3]);
      }
    }
    return products;
  }

  /** A lower triangle of zeros. */
  public static double[][] triangle(int rows) {
    double[][] lower = new double[rows][];
    Arrays.setAll(lower, row -> new double[row + 1]);
    return lower;
  }

  private static void add(double[] row, double[] a, double[] b, double[] c, double[] d) {
    int own = row.length - 1;
    double ofA = a[own];
    double ofB = b[own];
    double ofC = c[own];
    double ofD = d[own];
    for (int j = 0; j < row.length; j++) {
      row[j] += (ofA * a[j] + ofB * b[j]) + (ofC * c[j] + ofD * d[j]);
    }
  }
}
