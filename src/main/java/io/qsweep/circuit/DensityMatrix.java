package io.qsweep.circuit;

import java.util.List;

/** Simulates a noisy circuit gate by gate on its whole density matrix. */
public final class DensityMatrix {
  /** The widest circuit that is simulated. */
  public static final int MAX_QUBITS = StateVector.MAX_QUBITS / 2;

  private final int qubits;

  /** The low bits of an index are the row, and the high bits the column. */
  private final StateVector entries;

  private DensityMatrix(int qubits) {
    this.qubits = qubits;
    entries = new StateVector(2 * qubits);
  }

  /** P0 - P1 of qubit 0, as it is read after the circuit has run on |0...0>. */
  public static double ancillaExpectation(Circuit circuit, Noise noise) {
    double[] chances = chances(circuit, Measurement.ANCILLA, noise);
    return chances[0] - chances[1];
  }

  /** The same of each outcome's chance. */
  public static double[] chances(Circuit circuit, Measurement measurement, Noise noise) {
    if (circuit.qubits() > MAX_QUBITS) {
      throw new IllegalArgumentException("cannot simulate " + circuit.qubits() + " noisy qubits");
    }
    DensityMatrix matrix = new DensityMatrix(circuit.qubits());
    circuit.gates().forEach(gate -> matrix.apply(gate, noise));
    return measurement.chances(
        circuit.qubits(), i -> matrix.entries.re[matrix.diagonal(i)], noise.readoutError());
  }

  private void apply(Gate gate, Noise noise) {
    entries.apply(gate);
    // The columns take the conjugate, and only u1 is not real.
    double angle = gate.kind() == Gate.Kind.U1 ? -gate.angle() : gate.angle();
    entries.apply(new Gate(gate.kind(), gate.control() + qubits, gate.target() + qubits, angle));
    int target = 1 << gate.target();
    for (double[] part : List.of(entries.re, entries.im)) {
      if (gate.kind() == Gate.Kind.CX) {
        int control = 1 << gate.control();
        depolarise(part, noise.keptByCnot(), 0, target, control, target | control);
        for (int qubit = 0; qubit < qubits && noise.relaxes(); qubit++) {
          if (!noise.idleOnly() || ((target | control) >> qubit & 1) == 0) {
            relax(part, 1 << qubit, noise);
          }
        }
      } else if (gate.kind() != Gate.Kind.U1) {
        depolarise(part, noise.keptByGate(), 0, target);
      }
    }
  }

  /** {@code states} are all those of the gate's qubits, ending with every bit set. */
  private void depolarise(double[] part, double kept, int... states) {
    int touched = diagonal(states[states.length - 1]);
    for (int rest = 0; rest < part.length; rest = ((rest | touched) + 1) & ~touched) {
      double trace = 0;
      for (int row : states) {
        trace += part[rest | diagonal(row)];
      }
      for (int row : states) {
        for (int column : states) {
          part[rest | row | (column << qubits)] *= kept;
        }
        part[rest | diagonal(row)] += (1 - kept) * trace / states.length;
      }
    }
  }

  private void relax(double[] part, int bit, Noise noise) {
    double decayed = -Math.expm1(-1 / noise.t1());
    double inPhase = Math.exp(-1 / noise.t2());
    int both = diagonal(bit);
    for (int one = both; one < part.length; one = (one + 1) | both) {
      part[one ^ both] += decayed * part[one];
      part[one] *= 1 - decayed;
      part[one ^ bit] *= inPhase;
      part[one ^ (bit << qubits)] *= inPhase;
    }
  }

  private int diagonal(int state) {
    return state | (state << qubits);
  }
}
