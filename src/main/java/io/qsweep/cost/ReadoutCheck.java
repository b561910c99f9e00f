package io.qsweep.cost;

import io.qsweep.circuit.Circuit;

/** A test's measurement without its gates, where the qubits that it reads are all 0, or all 1. */
public record ReadoutCheck(CircuitShape shape, boolean ones) implements Experiment {
  @Override
  public Circuit gates() {
    Circuit circuit = new Circuit(shape.width());
    for (int qubit = 0; ones && qubit < measurement().read(); qubit++) {
      circuit.ry(qubit, Math.PI);
    }
    return circuit;
  }

  @Override
  public long cnots() {
    return 0;
  }
}
