package io.qsweep.circuit;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;

/**
 * What hardware does to a circuit. Each h, ry and cx is followed by a depolarising channel on its
 * qubits, and u1 by none. CNOTs run one at a time and take one unit of time, after which every
 * qubit has relaxed; other gates take none.
 *
 * @param cnotError a CNOT's average gate infidelity
 * @param gateError that of h and ry
 * @param readoutError the chance that a measured qubit is misread
 * @param t1 the time in which |1> decays; infinite if it does not
 * @param t2 the time in which a superposition loses its phase; infinite likewise
 * @param idleOnly whether a CNOT's own qubits are spared its relaxation, since its error holds that
 */
public record Noise(
    double cnotError,
    double gateError,
    double readoutError,
    double t1,
    double t2,
    boolean idleOnly) {
  public static final Noise NONE =
      new Noise(0, 0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Noise {
    checkTimes(t1, t2);
  }

  /** Every qubit relaxes. */
  public Noise(double cnotError, double gateError, double readoutError, double t1, double t2) {
    this(cnotError, gateError, readoutError, t1, t2, false);
  }

  /** Throws InvalidInputException if no qubit has them. */
  public static void checkTimes(double t1, double t2) {
    if (t2 > 2 * t1) {
      throw new InvalidInputException(
          "t2 is %s, and no qubit has more than twice its t1 of %s. Lower t2, raise t1, or leave t2 out."
              .formatted(Numbers.format(t2), Numbers.format(t1)));
    }
  }

  /** The chance that a CNOT leaves its two qubits as it should, and not fully mixed. */
  public double keptByCnot() {
    return 1 - 4 * cnotError / 3;
  }

  /** The same for h or ry. */
  public double keptByGate() {
    return 1 - 2 * gateError;
  }

  /** What misreading multiplies P0 - P1 by. */
  public double keptByReadout() {
    return 1 - 2 * readoutError;
  }

  public boolean relaxes() {
    return Double.isFinite(t2);
  }
}
