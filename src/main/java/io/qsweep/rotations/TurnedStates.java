package io.qsweep.rotations;

import io.qsweep.threads.Interruption;
import java.util.List;

/**
 * A circuit's state and all its {@link HalfTurn}s, from one pass over the gates. They lie side by
 * side, so a gate is a few long loops, and a CNOT only exchanges rows. It serves one thread.
 */
public final class TurnedStates {
  private static final double ROOT_OF_HALF = Math.sqrt(0.5);

  private final RealCircuit circuit;
  private final List<HalfTurn> halfTurns;
  private final HalfAngles half = new HalfAngles(1);
  private final double[][] rows;

  /** The states that have branched off from the first so far, with that. */
  private int count;

  public TurnedStates(RealCircuit circuit) {
    this.circuit = circuit;
    halfTurns = circuit.turns().halfTurns();
    rows = new double[1 << circuit.qubits()][1 + halfTurns.size()];
  }

  /**
   * For the angles that start at {@code from}. A row has one amplitude of the circuit's own state,
   * and then of each of {@link Turns#halfTurns()}. Do not change the arrays, which it reuses.
   */
  public double[][] at(double[] point, int from) {
    for (int i = 0; i < rows.length; i++) {
      rows[i][0] = i == 0 ? 1 : 0;
    }
    count = 1;
    int rotation = 0;
    for (RealGate gate : circuit.gates()) {
      Interruption.check();
      int target = 1 << gate.target();
      switch (gate.kind()) {
        case RY, CRY -> {
          half.set(0, circuit.turns().ofRotation(rotation, point, from));
          mix(gate, half.cos[0], half.sin[0], 1);
          branch(gate, rotation++);
        }
        case H -> mix(gate, ROOT_OF_HALF, ROOT_OF_HALF, -1);
        case Z, CZ -> mix(gate, 1, 0, -1);
        case X, CX, CCX -> exchange(gate.bits(), target, 0);
        case SWAP -> exchange(target, gate.bits(), gate.controls());
      }
    }
    return rows;
  }

  /** As {@link Kernels#mix}. */
  private void mix(RealGate gate, double cos, double sin, double sign) {
    int set = gate.bits();
    int bit = 1 << gate.target();
    for (int i = set; i < rows.length; i = (i + 1) | set) {
      mix(rows[i - bit], rows[i], count, cos, -sign * sin, sin, sign * cos);
    }
  }

  private static void mix(
      double[] zeros, double[] ones, int count, double a, double b, double c, double d) {
    for (int j = 0; j < count; j++) {
      double zero = zeros[j];
      double one = ones[j];
      zeros[j] = a * zero + b * one;
      ones[j] = c * zero + d * one;
    }
  }

  /**
   * Each row with the bits that are set and without those that are clear, and the one with some
   * flipped.
   */
  private void exchange(int set, int flipped, int clear) {
    for (int i = set; i < rows.length; i = (i + 1) | set) {
      if ((i & clear) == 0) {
        double[] row = rows[i];
        rows[i] = rows[i ^ flipped];
        rows[i ^ flipped] = row;
      }
    }
  }

  /**
   * Starts the states of a rotation that has just run. Half a turn exchanges two amplitudes, and
   * negates one.
   */
  private void branch(RealGate gate, int rotation) {
    int controls = gate.controls();
    int bit = 1 << gate.target();
    for (; count <= halfTurns.size() && halfTurns.get(count - 1).rotation() == rotation; count++) {
      double sign = Math.signum(halfTurns.get(count - 1).by());
      for (int i = 0; i < rows.length; i++) {
        double turned = ((i & bit) == 0 ? -sign : sign) * rows[i ^ bit][0];
        rows[i][count] = (i & controls) == controls ? turned : rows[i][0];
      }
    }
  }
}
