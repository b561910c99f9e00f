package io.qsweep.circuit;

/**
 * Simulates a circuit on all its amplitudes: gate by gate, or a wide one as a {@link WideState}.
 */
public final class StateVector {
  /** The widest circuit that is simulated: its amplitudes take 64 MB. */
  public static final int MAX_QUBITS = 22;

  /** From this many qubits, fusing gates takes less time than it saves. */
  private static final int WIDE = 11;

  final double[] re;
  final double[] im;

  StateVector(int qubits) {
    re = new double[1 << qubits];
    im = new double[1 << qubits];
    re[0] = 1;
  }

  /** P0 - P1 of qubit 0 after the circuit has run on |0...0>. */
  public static double ancillaExpectation(Circuit circuit) {
    double[] chances = chances(circuit, Measurement.ANCILLA);
    return chances[0] - chances[1];
  }

  /** That of each outcome, after the circuit has run on |0...0>. */
  public static double[] chances(Circuit circuit, Measurement measurement) {
    if (circuit.qubits() > MAX_QUBITS) {
      throw new IllegalArgumentException("cannot simulate " + circuit.qubits() + " qubits");
    }
    if (circuit.qubits() >= WIDE) {
      double[] measured = new WideState(circuit).chances(measurement.qubits());
      return measurement.chances(measurement.qubits(), i -> measured[i], 0);
    }
    StateVector state = new StateVector(circuit.qubits());
    circuit.gates().forEach(state::apply);
    return measurement.chances(
        circuit.qubits(), i -> state.re[i] * state.re[i] + state.im[i] * state.im[i], 0);
  }

  void apply(Gate gate) {
    int target = 1 << gate.target();
    switch (gate.kind()) {
      case H -> mix(target, Math.sqrt(0.5), Math.sqrt(0.5), Math.sqrt(0.5), -Math.sqrt(0.5));
      case RY -> {
        double cos = Math.cos(gate.angle() / 2);
        double sin = Math.sin(gate.angle() / 2);
        mix(target, cos, -sin, sin, cos);
      }
      case U1 -> turn(target, Math.cos(gate.angle()), Math.sin(gate.angle()));
      case CX -> flip(1 << gate.control(), target);
    }
  }

  /** Applies the real matrix (a b; c d). Each loop visits only the indices with its bits set. */
  private void mix(int target, double a, double b, double c, double d) {
    for (int one = target; one < re.length; one = (one + 1) | target) {
      int zero = one ^ target;
      double zeroRe = re[zero];
      double zeroIm = im[zero];
      re[zero] = a * zeroRe + b * re[one];
      im[zero] = a * zeroIm + b * im[one];
      re[one] = c * zeroRe + d * re[one];
      im[one] = c * zeroIm + d * im[one];
    }
  }

  private void turn(int target, double cos, double sin) {
    for (int one = target; one < re.length; one = (one + 1) | target) {
      double oldRe = re[one];
      re[one] = cos * oldRe - sin * im[one];
      im[one] = sin * oldRe + cos * im[one];
    }
  }

  private void flip(int control, int target) {
    int both = control | target;
    for (int one = both; one < re.length; one = (one + 1) | both) {
      int zero = one ^ target;
      double zeroRe = re[zero];
      double zeroIm = im[zero];
      re[zero] = re[one];
      im[zero] = im[one];
      re[one] = zeroRe;
      im[one] = zeroIm;
    }
  }
}
