package io.qsweep.circuit;

import io.qsweep.input.Names;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes OpenQASM 2.0. */
public final class OpenQasm {
  private static final int DECIMALS = 17;

  private OpenQasm() {}

  /**
   * The circuit on one register q, ending with its measurement.
   *
   * @param barriers puts one after each gate, on its qubits, so that no compiler merges two
   */
  public static String of(Circuit circuit, Measurement measurement, boolean barriers) {
    StringBuilder text = new StringBuilder("OPENQASM 2.0;\ninclude \"qelib1.inc\";\n");
    text.append("qreg q[").append(circuit.qubits()).append("];\n");
    text.append("creg c[").append(measurement.qubits()).append("];\n");
    for (Gate gate : circuit.gates()) {
      String angle =
          switch (gate.kind()) {
            case H, CX -> "";
            case RY, U1 -> "(" + plain(gate.angle()) + ")";
          };
      String control = gate.kind() == Gate.Kind.CX ? "q[" + gate.control() + "]," : "";
      String qubits = " " + control + "q[" + gate.target() + "];\n";
      text.append(Names.of(gate.kind())).append(angle).append(qubits);
      if (barriers) {
        text.append("barrier").append(qubits);
      }
    }
    for (int qubit = 0; qubit < measurement.qubits(); qubit++) {
      text.append("measure q[").append(qubit).append("] -> c[").append(qubit).append("];\n");
    }
    return text.toString();
  }

  /** Readers disagree about exponents, so there are none. */
  private static String plain(double angle) {
    return BigDecimal.valueOf(angle)
        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
