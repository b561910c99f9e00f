package io.qsweep.cost;

import static io.qsweep.cost.RegisterGates.ANCILLA;

import io.qsweep.circuit.Circuit;

/**
 * The gates of a Hadamard test: P0 - P1 of qubit 0 at the end is the overlap, times its gain.
 *
 * @param folds how often each gate G runs: 1, or 3 for G G† G
 */
public record HadamardCircuit(Overlap overlap, CircuitShape shape, int folds) {
  public HadamardCircuit(Overlap overlap, int folds) {
    this(overlap, overlap.shape(), folds);
  }

  public Circuit gates() {
    TestGates parts = shape.gates();
    Circuit circuit = new Circuit(parts.width());
    circuit.h(ANCILLA);
    circuit.append(parts.inPlace(overlap, 1));
    for (int state = 2; state < shape.states(); state++) {
      circuit.append(parts.inPlace(overlap, state));
      parts.unit(state).forEach(circuit::append);
    }
    circuit.append(parts.closing(overlap));
    circuit.h(ANCILLA);
    return circuit.folded(folds);
  }
}
