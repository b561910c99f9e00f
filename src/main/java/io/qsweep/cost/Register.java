package io.qsweep.cost;

import io.qsweep.circuit.Circuit;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where the bits of a state's points lie in a circuit. The low bits of x and then of y come first,
 * since the ansatz sets those, and the high bits follow in the same order.
 *
 * @param width the qubits of the whole circuit
 * @param first its lowest qubit
 * @param low how many bits of each ring the ansatz sets
 */
public record Register(int width, int first, List<Ring> rings, Counts low) {
  public List<Direction> directions() {
    return Direction.of(rings);
  }

  public int qubits() {
    return rings.stream().mapToInt(Ring::qubits).sum();
  }

  /** One ring's qubits, from its lowest bit. */
  public int[] qubits(Direction direction) {
    boolean second = direction == Direction.Y;
    int own = low.along(direction);
    int firstLow = first + (second ? low.x() : 0);
    int firstHigh = first + low.sum() + (second ? rings.get(0).qubits() - low.x() : 0);
    int[] qubits = new int[direction.in(rings).qubits()];
    Arrays.setAll(qubits, bit -> bit < own ? firstLow + bit : firstHigh + bit - own);
    return qubits;
  }

  /** The qubits of the rings' signed bits, with each ring's bits in their order or reversed. */
  public List<Integer> signedQubits(boolean reversed) {
    List<Integer> signed = new ArrayList<>();
    for (Direction direction : directions()) {
      int[] qubits = qubits(direction);
      for (int bit = 0; bit < qubits.length; bit++) {
        if ((direction.in(rings).signs() & (1 << bit)) != 0) {
          signed.add(qubits[reversed ? qubits.length - 1 - bit : bit]);
        }
      }
    }
    return signed;
  }

  public Circuit newCircuit() {
    return new Circuit(width);
  }
}
