package io.qsweep.cost;

import static io.qsweep.cost.RegisterGates.ANCILLA;

import io.qsweep.circuit.Circuit;

/**
 * The gates of a Hadamard test: P0 - P1 of qubit 0 at the end is the overlap. Between the ancilla's
 * two Hadamard gates come the ket {@link #inPlace}, then each further state in place and its {@link
 * RegisterGates#unit}, then {@link #towardsBra}, and the bra's {@link #amplitudes} undone. Those
 * parts are not folded.
 *
 * @param folds how often each gate G runs: 1, or 3 for G G† G
 */
public record HadamardCircuit(Overlap overlap, CircuitShape shape, int folds) {
  public HadamardCircuit(Overlap overlap, int folds) {
    this(overlap, overlap.shape(), folds);
  }

  /** The whole circuit. */
  public Circuit gates() {

    RegisterGates main = shape.register(1);
    Circuit circuit = main.register().newCircuit();
    circuit.h(ANCILLA);
    for (int state = 1; state < shape.states(); state++) {
      circuit.append(inPlace(state));
      for (int bit = 0; state > 1 && bit < shape.qubits(); bit++) {
        circuit.append(main.unit(shape.register(state), bit));
      }
    }
    circuit.append(towardsBra());
    circuit.append(amplitudes(0).inverse());
    circuit.h(ANCILLA);
    return circuit.folded(folds);
  }

  /** The only gates whose angles depend on a state. The bra is state 0. */
  public Circuit amplitudes(int state) {
    return shape.register(state).amplitudes(overlap.states().get(state));
  }

  /** Takes a register from |0> to its state, shifted, and on the grid where the test needs that. */
  public Circuit inPlace(int state) {
    Circuit circuit = amplitudes(state);
    circuit.append(placing(state));
    return circuit;
  }

  /** Takes the product of the kets to where the bra's amplitudes are. */
  public Circuit towardsBra() {
    Circuit circuit = shape.register(0).signs();
    circuit.append(placing(0).inverse());
    return circuit;
  }

  private Circuit placing(int state) {

    RegisterGates register = shape.register(state);
    Circuit circuit = register.extension();
    circuit.append(register.shift(overlap.states().get(state).offset()));
    if (shape.needsGrid()) {
      circuit.append(register.toGrid());
    }
    return circuit;
  }
}
