package io.qsweep.rotations;

import java.util.List;

/**
 * A gate with a real matrix, named as in OpenQASM's {@code stdgates.inc}.
 *
 * @param qubits the controls, and then the target
 * @param angle zero for a gate that is no rotation
 */
public record RealGate(Kind kind, List<Integer> qubits, Angle angle) {
  public enum Kind {
    RY(1),
    H(1),
    X(1),
    Z(1),
    CX(2),
    CZ(2),
    CRY(2),
    SWAP(2),
    CCX(3);

    public final int qubits;

    Kind(int qubits) {
      this.qubits = qubits;
    }

    public boolean isRotation() {
      return this == RY || this == CRY;
    }
  }

  public static RealGate ry(int qubit, Angle angle) {
    return new RealGate(Kind.RY, List.of(qubit), angle);
  }

  public static RealGate cx(int control, int target) {
    return new RealGate(Kind.CX, List.of(control, target), Angle.ZERO);
  }

  public int target() {
    return qubits.get(qubits.size() - 1);
  }

  /** A bit for each of its qubits. */
  public int bits() {
    int bits = 0;
    for (int qubit : qubits) {
      bits |= 1 << qubit;
    }
    return bits;
  }

  /** The bits of all its qubits but the last. */
  int controls() {
    return bits() - (1 << target());
  }
}
