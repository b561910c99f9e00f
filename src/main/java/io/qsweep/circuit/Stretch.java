package io.qsweep.circuit;

import java.util.ArrayList;
import java.util.List;

/**
 * Gates on a few qubits, which run in one pass over a wide state.
 *
 * @param qubits a bit for qubit 0, and for each that the gates touch
 */
record Stretch(int qubits, List<Gate> gates) {
  /**
   * A circuit as stretches of at most so many qubits. Each takes the next gates that fit, and any
   * later ones that also commute with those that it leaves.
   */
  static List<Stretch> of(Circuit circuit, int most) {
    List<Stretch> stretches = new ArrayList<>();
    int reached = 0;
    for (List<Gate> gates = circuit.gates(); !gates.isEmpty(); ) {
      List<Gate> taken = new ArrayList<>();
      List<Gate> left = new ArrayList<>();
      // Qubit 0 controls most gates, and would cut them in two wherever it was left out.
      int qubits = 1;
      // What the gates that are left flip or mix, and all that they touch.
      int moved = 0;
      int touched = 0;
      for (Gate gate : gates) {
        int moves = gate.kind() == Gate.Kind.U1 ? 0 : 1 << gate.target();
        int own = 1 << gate.target() | (gate.kind() == Gate.Kind.CX ? 1 << gate.control() : 0);
        // A qubit doubles the state once it is reached, so none is reached early.
        boolean commutes =
            (own & moved) == 0
                && (moves & touched) == 0
                && (left.isEmpty() || (own & ~reached) == 0);
        if (commutes && Integer.bitCount(qubits | own) <= most) {
          taken.add(gate);
          qubits |= own;
          reached |= own;
        } else {
          left.add(gate);
          moved |= moves;
          touched |= own;
        }
      }
      stretches.add(new Stretch(qubits, taken));
      gates = left;
    }
    return stretches;
  }

  /** One for each state of its qubits. */
  int rows() {
    return 1 << Integer.bitCount(qubits);
  }

  /** What a qubit adds to the number of a row. */
  int bitOf(int qubit) {
    return 1 << Integer.bitCount(qubits & ((1 << qubit) - 1));
  }
}
