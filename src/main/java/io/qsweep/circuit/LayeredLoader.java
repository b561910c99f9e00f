package io.qsweep.circuit;

import io.qsweep.cost.Overlap;
import io.qsweep.layers.Layers;
import io.qsweep.space.Walls;

/**
 * The gates of {@link Layers} on one register. CNOTs and Z gates leave |0> alone, so only rotations
 * and phases need the ancilla's control. Qubits past the ansatz's number a ring's mirror images.
 */
record LayeredLoader(int width, int first, int qubits, Layers layers) implements Loader {
  @Override
  public int bits() {
    return qubits;
  }

  @Override
  public Circuit amplitudes(Overlap.State state) {
    Circuit circuit = new Circuit(width);
    int own = layers.qubits();
    for (int layer = 0; layer <= layers.depth(); layer++) {
      for (int bit = own - 1; layer > 0 && bit > 0; bit--) {
        circuit.cx(first + bit, first + bit - 1);
      }
      for (int bit = 0; bit < own; bit++) {
        circuit.controlledRy(ANCILLA, first + bit, state.coordinates()[layer * own + bit]);
      }
    }
    addMirrorImages(circuit, state.walls());
    return circuit;
  }

  /** An odd copy is reversed and has the right wall's sign. The last two also have both walls'. */
  private void addMirrorImages(Circuit circuit, Walls walls) {
    int odd = first + layers.qubits();
    for (int qubit = odd; qubit < first + qubits; qubit++) {
      int sign = walls.rightSign() * (qubit == odd ? 1 : walls.leftSign());
      circuit.controlledRy(ANCILLA, qubit, Math.copySign(Math.PI / 2, sign));
    }
    for (int qubit = first; qubit < odd && qubits > layers.qubits(); qubit++) {
      circuit.cx(odd, qubit);
    }
  }

  @Override
  public Circuit extension() {
    return new Circuit(width);
  }

  /** Phases between two QFTs. */
  @Override
  public Circuit shift(int points) {
    Circuit circuit = new Circuit(width);
    if (points != 0) {
      circuit.inverseQft(first, qubits);
      Circuit back = circuit.inverse();
      for (int bit = 0; bit < qubits; bit++) {
        int period = 2 << bit;
        circuit.controlledPhase(ANCILLA, first + bit, 2 * Math.PI * (points % period) / period);
      }
      circuit.append(back);
    }
    return circuit;
  }

  @Override
  public Circuit toGrid() {
    return new Circuit(width);
  }

  @Override
  public Circuit unit(Loader extra, int bit) {
    Circuit circuit = new Circuit(width);
    circuit.cx(first + bit, extra.first() + bit);
    return circuit;
  }

  @Override
  public Circuit signs(int negated) {
    Circuit circuit = new Circuit(width);
    for (int bit = 0; bit < qubits; bit++) {
      if ((negated & (1 << bit)) != 0) {
        circuit.phase(first + bit, Math.PI);
      }
    }
    return circuit;
  }
}
