package io.qsweep.cost;

import io.qsweep.linalg.Vectors;

/**
 * A circuit with a test's noisy gates at other angles, whose noise-free signal is known without
 * knowing any overlap of the test's states.
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Calibration(Overlap overlap, double[] signal) {
  /** Of a circuit that reads only its ancilla. */
  public Calibration(Overlap overlap, double value) {
    this(overlap, new double[] {value});
  }

  /** The share of its signal that a measured one holds. */
  public double shareIn(double[] measured) {
    return Vectors.dot(measured, signal) / Vectors.dot(signal, signal);
  }
}
