package io.qsweep.circuit;

/**
 * A one-qubit gate or a CNOT, named as in {@code qelib1.inc}.
 *
 * @param control the CNOT's control qubit; -1 for the others
 * @param angle in radians; 0 for H and CX
 */
public record Gate(Kind kind, int control, int target, double angle) {
  public enum Kind {
    H,
    RY,
    /** The phase gate diag(1, exp(i angle)). */
    U1,
    CX
  }

  Gate inverse() {
    return new Gate(kind, control, target, -angle);
  }
}
