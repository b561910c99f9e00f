package io.qsweep.rotations;

import io.qsweep.linalg.Vectors;
import io.qsweep.threads.Interruption;
import java.util.Arrays;
import java.util.List;

/**
 * A circuit's state and all its {@link HalfTurn}s, from one pass over the gates. They lie side by
 * side, so a gate is a few long loops, and a CNOT only exchanges rows. It serves one thread.
 */
public final class TurnedStates {
  private static final double ROOT_OF_HALF = Math.sqrt(0.5);

  /** So many amplitudes take 512 kB. */
  private static final int MOST_CACHED = 1 << 16;

  private final RealCircuit circuit;
  private final List<HalfTurn> halfTurns;
  private final HalfAngles half = new HalfAngles(1);
  private final double[][] rows;

  /** By angle: where the states of its half turns are in a row. */
  private final int[][] placesOf;

  /** The states that have branched off from the first so far, with that. */
  private int count;

  public TurnedStates(RealCircuit circuit) {
    this.circuit = circuit;
    halfTurns = circuit.turns().halfTurns();
    rows = new double[1 << circuit.qubits()][1 + halfTurns.size()];
    placesOf = new int[circuit.parameters()][0];
    for (int place = 1; place <= halfTurns.size(); place++) {
      int angle = halfTurns.get(place - 1).angle();
      placesOf[angle] = Arrays.copyOf(placesOf[angle], placesOf[angle].length + 1);
      placesOf[angle][placesOf[angle].length - 1] = place;
    }
  }

  /**
   * Whether they fit the cache, and so are quicker than {@link Amplitudes} on one after another.
   */
  public static boolean fitTheCache(RealCircuit circuit) {
    return (long) circuit.turns().halfTurns().size() << circuit.qubits() <= MOST_CACHED;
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
          double angle = circuit.turns().ofRotation(rotation, point, from);
          int started = branch(gate, rotation++, angle);
          half.set(0, angle);
          mix(gate, half.cos[0], half.sin[0], 1);
          count += started;
        }
        case H -> mix(gate, ROOT_OF_HALF, ROOT_OF_HALF, -1);
        case Z, CZ -> mix(gate, 1, 0, -1);
        case X, CX, CCX -> exchange(gate.bits(), target, 0);
        case SWAP -> exchange(target, gate.bits(), gate.controls());
      }
    }
    return rows;
  }

  /** As {@link Amplitudes#addSlope}, at the angles that it was last {@link #at}. */
  public void addSlope(int angle, double weight, double[] sum, int start) {
    for (int place : placesOf[angle]) {
      double share = weight * halfTurns.get(place - 1).weight() / 2;
      for (int i = 0; i < rows.length; i++) {
        sum[start + i] += share * rows[i][place];
      }
    }
  }

  /** As {@link Kernels#mix}. */
  private void mix(RealGate gate, double cos, double sin, double sign) {
    int set = gate.bits();
    int bit = 1 << gate.target();
    for (int i = set; i < rows.length; i = (i + 1) | set) {
      Vectors.mix(rows[i - bit], rows[i], count, cos, -sign * sin, sin, sign * cos);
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
   * Starts the states of a rotation that is about to run, and returns how many. They are rounded as
   * in {@link Amplitudes}, since a fit magnifies any difference.
   */
  private int branch(RealGate gate, int rotation, double angle) {
    int controls = gate.controls();
    int bit = 1 << gate.target();
    int place = count;
    for (; place <= halfTurns.size() && halfTurns.get(place - 1).rotation() == rotation; place++) {
      half.set(0, angle + halfTurns.get(place - 1).by());
      double cos = half.cos[0];
      double sin = half.sin[0];
      for (int i = bit; i < rows.length; i = (i + 1) | bit) {
        double[] zeros = rows[i - bit];
        double[] ones = rows[i];
        boolean turns = (i & controls) == controls;
        zeros[place] = turns ? cos * zeros[0] - sin * ones[0] : zeros[0];
        ones[place] = turns ? sin * zeros[0] + cos * ones[0] : ones[0];
      }
    }
    return place - count;
  }
}
