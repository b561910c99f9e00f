package io.qsweep.cost;

import io.qsweep.circuit.Circuit;
import io.qsweep.circuit.Measurement;

/** What a device is asked to run: gates from |0...0>, and a measurement at their end. */
public sealed interface Experiment permits HadamardCircuit, ReadoutCheck {
  /** That of the test which it is, or which it serves. */
  CircuitShape shape();

  Circuit gates();

  long cnots();

  default Measurement measurement() {
    return shape().gates().measurement();
  }
}
