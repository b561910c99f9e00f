package io.qsweep.linalg;

import io.qsweep.threads.Interruption;
import java.util.Arrays;

/** The dot products of a matrix's columns with each other. */
public final class Gram {

  private Gram() {}

  /** Row i has those of column i with the columns up to itself. */
  public static double[][] lower(double[][] matrix) {
    return lower(matrix, matrix);
  }

  /** The same of one matrix's columns with another's. Each has the bits of {@link Vectors#dot}. */
  public static double[][] lower(double[][] left, double[][] right) {
    double[][] products = triangle(left[0].length);
    int i = 0;
    // Sums along a row are what the compiler vectorises, and a dot product is not.
    for (; i + 4 <= left.length; i += 4) {
      Interruption.check();
      for (double[] row : products) {
        addFour(row, left, right, i);
      }
    }
    for (; i < left.length; i++) {
      for (double[] row : products) {
        Vectors.addScaled(row, left[i][row.length - 1], right[i]);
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

  private static void addFour(double[] row, double[][] left, double[][] right, int first) {
    int own = row.length - 1;
    double ofA = left[first][own];
    double ofB = left[first + 1][own];
    double ofC = left[first + 2][own];
    double ofD = left[first + 3][own];
    double[] a = right[first];
    double[] b = right[first + 1];
    double[] c = right[first + 2];
    double[] d = right[first + 3];
    for (int j = 0; j < row.length; j++) {
      row[j] = row[j] + ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
    }
  }
}
