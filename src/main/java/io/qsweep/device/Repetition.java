package io.qsweep.device;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Noise;

/** How often each gate is simulated, and with what noise. */
record Repetition(int repeats, Noise noise) {
  /** Depolarising commutes with its gate, so without relaxation G G† G is G, depolarised thrice. */
  static Repetition of(int folds, Noise noise) {
    if (folds == 1 || noise.relaxes()) {
      return new Repetition(folds, noise);
    }
    double cnotError = 0.75 * (1 - StrictMath.pow(noise.keptByCnot(), folds));
    double gateError = 0.5 * (1 - StrictMath.pow(noise.keptByGate(), folds));
    return new Repetition(
        1, new Noise(cnotError, gateError, noise.readoutError(), noise.t1(), noise.t2()));
  }

  Circuit gates(Circuit circuit) {
    return circuit.folded(repeats);
  }

  /** What the ancilla's two Hadamard gates and its readout multiply a test by. */
  double keptAtTheEnds() {
    return noise.keptByReadout() * StrictMath.pow(noise.keptByGate(), 2.0 * repeats);
  }
}
