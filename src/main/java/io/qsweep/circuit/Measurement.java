package io.qsweep.circuit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * What is measured at a circuit's end: its lowest {@code qubits}. The lowest {@code read} of those
 * give an outcome, whose bit k is qubit k. A shot is discarded unless all the others are read as 0.
 */
public record Measurement(int read, int qubits) {
  public static final Measurement ANCILLA = new Measurement(1, 1);

  public int outcomes() {
    return 1 << read;
  }

  public boolean discards() {
    return qubits > read;
  }

  /** The chance of each outcome, from that of each state of the whole circuit. */
  double[] chances(int width, IntToDoubleFunction ofState, double readoutError) {
    double[] measured = new double[1 << qubits];
    for (int state = 0; state < 1 << width; state++) {
      measured[state % measured.length] += ofState.applyAsDouble(state);
    }
    for (int bit = 1; bit < measured.length; bit *= 2) {
      for (int one = bit; one < measured.length; one = (one + 1) | bit) {
        double misread = readoutError * (measured[one] - measured[one ^ bit]);
        measured[one] -= misread;
        measured[one ^ bit] += misread;
      }
    }
    return Arrays.copyOf(measured, outcomes());
  }
}
