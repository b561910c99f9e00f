package io.qsweep.linalg;

import io.qsweep.threads.Interruption;

/**
 * A symmetric matrix in the basis in which A. Householder's reflections (1958) leave three
 * diagonals.
 */
final class Tridiagonal {
  final double[] diagonal;

  /** Entry i lies between rows i and i + 1. */
  final double[] beside;

  /**
   * Row i holds the normal of a reflection of the first i coordinates, with a squared length of 2.
   */
  private final double[][] rows;

  /** It reads the lower triangle, and overwrites it. */
  Tridiagonal(double[][] lower) {
    rows = lower;
    diagonal = new double[lower.length];
    beside = new double[lower.length];
    double[] image = new double[lower.length];
    for (int i = lower.length - 1; i > 0; i--) {
      Interruption.check();
      diagonal[i] = rows[i][i];
      beside[i - 1] = toNormal(rows[i], i);
      reflectMatrix(rows[i], i, image);
    }
    diagonal[0] = rows[0][0];
  }

  /** Takes a vector to this basis. */
  void enter(double[] vector) {
    for (int i = rows.length - 1; i > 0; i--) {
      reflect(i, vector);
    }
  }

  /** Takes it back. */
  void leave(double[] vector) {
    for (int i = 1; i < rows.length; i++) {
      reflect(i, vector);
    }
  }

  /**
   * Makes them the normal of the reflection that leaves only the last, and returns what that
   * becomes.
   */
  private static double toNormal(double[] entries, int count) {
    double last = entries[count - 1];
    double length = Math.copySign(Math.sqrt(dot(entries, entries, count)), last);
    double squared = length * (length + last);
    double scale = squared < Double.MIN_NORMAL ? 0 : 1 / Math.sqrt(squared);
    entries[count - 1] += length;
    for (int j = 0; j < count; j++) {
      entries[j] *= scale;
    }
    return -length;
  }

  private void reflectMatrix(double[] normal, int count, double[] image) {
    multiply(normal, count, image);
    double half = dot(normal, image, count) / 2;
    for (int j = 0; j < count; j++) {
      image[j] -= half * normal[j];
    }
    for (int i = 0; i < count; i++) {
      double[] row = rows[i];
      double ofImage = normal[i];
      double ofNormal = image[i];
      for (int j = 0; j <= i; j++) {
        row[j] -= ofImage * image[j] + ofNormal * normal[j];
      }
    }
  }

  /** Two rows a pass halve the wait for additions. */
  private void multiply(double[] vector, int count, double[] image) {
    image[0] = rows[0][0] * vector[0];
    for (int i = count % 2; i < count; i += 2) {
      double[] upper = rows[i];
      double[] lower = rows[i + 1];
      double atUpper = vector[i];
      double atLower = vector[i + 1];
      double ofUpper = upper[i] * atUpper + lower[i] * atLower;
      double ofLower = lower[i] * atUpper + lower[i + 1] * atLower;
      for (int j = 0; j < i; j++) {
        double a = upper[j];
        double b = lower[j];
        ofUpper += a * vector[j];
        ofLower += b * vector[j];
        image[j] += a * atUpper + b * atLower;
      }
      image[i] = ofUpper;
      image[i + 1] = ofLower;
    }
  }

  private void reflect(int count, double[] vector) {
    double[] normal = rows[count];
    double along = dot(normal, vector, count);
    for (int j = 0; j < count; j++) {
      vector[j] -= along * normal[j];
    }
  }

  private static double dot(double[] a, double[] b, int count) {
    double even = count % 2 == 1 ? a[count - 1] * b[count - 1] : 0;
    double odd = 0;
    for (int j = 1; j < count; j += 2) {
      even += a[j - 1] * b[j - 1];
      odd += a[j] * b[j];
    }
    return even + odd;
  }
}
