package io.qsweep.mitigation;

import io.qsweep.linalg.Vectors;

/**
 * How often each qubit is misread, as two circuits measured it. Qubits are taken to be misread
 * independently, as in S. Bravyi, S. Sheldon, A. Kandala, D. McKay and J. Gambetta (2021).
 */
final class ReadoutErrors {
  private final double[] ofZero;
  private final double[] ofOne;

  /** Takes each outcome's share of the shots, where all qubits were 0, and where all were 1. */
  ReadoutErrors(double[] zeros, double[] ones) {
    int qubits = Integer.numberOfTrailingZeros(zeros.length);
    ofZero = Vectors.of(qubits, qubit -> misread(zeros, qubit, 0));
    ofOne = Vectors.of(qubits, qubit -> misread(ones, qubit, 1));
  }

  /** The shares before they were misread. A qubit that tells nothing stays as it was measured. */
  double[] undo(double[] measured) {
    double[] shares = measured.clone();
    for (int qubit = 0; qubit < ofZero.length; qubit++) {
      int bit = 1 << qubit;
      double contrast = 1 - ofZero[qubit] - ofOne[qubit];
      for (int one = bit; contrast > 0 && one < shares.length; one = (one + 1) | bit) {
        double both = shares[one ^ bit] + shares[one];
        shares[one] = (shares[one] - ofZero[qubit] * both) / contrast;
        shares[one ^ bit] = both - shares[one];
      }
    }
    return shares;
  }

  /** Of the shots that were kept. */
  private static double misread(double[] shares, int qubit, int prepared) {
    double wrong = 0;
    double all = 0;
    for (int outcome = 0; outcome < shares.length; outcome++) {
      wrong += (outcome >> qubit & 1) == prepared ? 0 : shares[outcome];
      all += shares[outcome];
    }
    return wrong / all;
  }
}
