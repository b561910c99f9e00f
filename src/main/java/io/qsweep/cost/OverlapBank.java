package io.qsweep.cost;

import java.util.Arrays;

/**
 * One bra's overlaps with several kets, and with itself through diagonal operators. A pass over the
 * bra does six kets, a diagonal and the norm at once: at these lengths, starting a loop for each
 * would take longer than the arithmetic.
 */
final class OverlapBank {
  private static final int KETS_A_PASS = 6;

  private final double[] unused;
  private final double[][] kets;
  private final double[][] diagonals;
  private final double[] values;
  private final double[] diagonalValues;
  private int ketCount;
  private int diagonalCount;

  OverlapBank(int mostTerms, int length) {
    unused = new double[length];
    kets = new double[KETS_A_PASS * (mostTerms + 1)][];
    diagonals = new double[mostTerms + 1][];
    values = new double[kets.length];
    diagonalValues = new double[diagonals.length];
  }

  void clear() {
    Arrays.fill(kets, unused);
    Arrays.fill(diagonals, unused);
    ketCount = 0;
    diagonalCount = 0;
  }

  void addKet(double[] ket) {
    kets[ketCount++] = ket;
  }

  void addDiagonal(double[] diagonal) {
    diagonals[diagonalCount++] = diagonal;
  }

  /** Where {@link #overlaps} leaves its results: those of the kets, then of the diagonals. */
  double[] values() {
    return values;
  }

  /** Computes the values, and returns the bra's squared norm. */
  double overlaps(double[] bra) {
    double squaredNorm = pass(bra, 0);
    if (ketCount > KETS_A_PASS || diagonalCount > 1) {
      for (int pass = 1; pass * KETS_A_PASS < ketCount || pass < diagonalCount; pass++) {
        pass(bra, pass);
      }
      System.arraycopy(diagonalValues, 0, values, ketCount, diagonalCount);
    } else {
      values[ketCount] = diagonalValues[0];
    }
    return squaredNorm;
  }

  private double pass(double[] bra, int pass) {
    int first = pass * KETS_A_PASS;
    double[] k0 = kets[first];
    double[] k1 = kets[first + 1];
    double[] k2 = kets[first + 2];
    double[] k3 = kets[first + 3];
    double[] k4 = kets[first + 4];
    double[] k5 = kets[first + 5];
    double[] diagonal = diagonals[pass];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double weighted = 0;
    double squaredNorm = 0;
    for (int j = 0; j < unused.length; j++) {
      double x = bra[j];
      s0 += x * k0[j];
      s1 += x * k1[j];
      s2 += x * k2[j];
      s3 += x * k3[j];
      s4 += x * k4[j];
      s5 += x * k5[j];
      weighted += x * x * diagonal[j];
      squaredNorm += x * x;
    }
    values[first] = s0;
    values[first + 1] = s1;
    values[first + 2] = s2;
    values[first + 3] = s3;
    values[first + 4] = s4;
    values[first + 5] = s5;
    diagonalValues[pass] = weighted;
    return squaredNorm;
  }
}
