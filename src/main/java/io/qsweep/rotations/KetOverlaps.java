package io.qsweep.rotations;

import io.qsweep.linalg.Vectors;
import io.qsweep.threads.Interruption;
import java.util.Arrays;

/**
 * Some fixed kets' overlaps with a circuit's state, and their derivatives by each angle. The state
 * goes forwards through the circuit and the kets go back, so all the derivatives take one pass each
 * way. So does a sweep that asks for each angle's and then moves it, in the circuit's order. It
 * serves one thread.
 */
public final class KetOverlaps {
  /** Of all the kets' amplitudes, which then take 128 MB. */
  private static final int MOST_KEPT = 1 << 24;

  private final Turns turns;
  private final Schedule schedule;
  private final Amplitudes amplitudes;

  /** By ket and then by block: the ket, taken back to the end of the block. */
  private final double[][][] kets;

  /** By ket and then by rotation: twice the overlap's derivative by it. */
  private final double[][] byRotation;

  private final boolean[] known;
  private final double[] withState;
  private boolean knowsState;

  /** The kets are up to date from this block on. */
  private int firstFresh;

  /** Where the state was last needed, and so is quickest to meet the kets. */
  private int meeting;

  public KetOverlaps(RealCircuit circuit, int count) {
    turns = circuit.turns();
    schedule = circuit.schedule();
    amplitudes = new Amplitudes(circuit);
    kets = new double[count][schedule.blocks.length][1 << circuit.qubits()];
    known = new boolean[schedule.blockOf.length];
    byRotation = new double[count][known.length];
    withState = new double[count];
    firstFresh = lastBlock();
  }

  public static boolean haveRoom(RealCircuit circuit, int count) {
    long states = (long) count * circuit.schedule().blocks.length;
    return (states << circuit.qubits()) <= MOST_KEPT;
  }

  /** To the values from {@code start} on. */
  public void setKet(int ket, double[] values, int start) {
    double[] own = kets[ket][lastBlock()];
    System.arraycopy(values, start, own, 0, own.length);
    forgetBefore(lastBlock());
  }

  /** To the angles that start at {@code from}. */
  public void moveTo(double[] point, int from) {
    int changed = amplitudes.moveTo(point, from);
    if (changed >= 0) {
      forgetBefore(changed);
    }
  }

  /** A ket's overlap with the state. */
  public double value(int ket) {
    if (!knowsState) {
      double[] state = meetAt(meeting);
      Arrays.setAll(withState, each -> Vectors.dot(kets[each][meeting], state));
      knowsState = true;
    }
    return withState[ket];
  }

  /** Its derivative by an angle. */
  public double slope(int ket, int angle) {
    double sum = 0;
    for (int rotation : turns.rotationsOf(angle)) {
      if (!known[rotation]) {
        find(rotation, angle);
      }
      sum += turns.factors[rotation] * byRotation[ket][rotation];
    }
    return sum / 2;
  }

  private void find(int rotation, int angle) {
    Pass pass = schedule.closing[rotation];
    if (pass == null) {
      findByRunning(rotation, angle);
      return;
    }
    meeting = schedule.blockOf[rotation];
    double[] state = meetAt(meeting);
    for (int ket = 0; ket < kets.length; ket++) {
      HalfTurnSums.write(kets[ket][meeting], state, pass, byRotation[ket]);
    }
    known[pass.rotation()] = true;
    if (pass.second() >= 0) {
      known[pass.second()] = true;
    }
  }

  /** In a circuit so large that a block has several layers. */
  private void findByRunning(int rotation, int angle) {
    for (double[] overlaps : byRotation) {
      overlaps[rotation] = 0;
    }
    for (HalfTurn half : turns.halfTurns(angle)) {
      if (half.rotation() == rotation) {
        double[] state = amplitudes.turnedBy(half);
        for (int ket = 0; ket < kets.length; ket++) {
          byRotation[ket][rotation] +=
              half.weight() / turns.factors[rotation] * Vectors.dot(kets[ket][lastBlock()], state);
        }
      }
    }
    known[rotation] = true;
  }

  /** Takes the kets back to the end of a block, and returns the state there. */
  private double[] meetAt(int block) {
    for (; firstFresh > block; firstFresh--) {
      Interruption.check();
      for (double[][] ket : kets) {
        amplitudes.undo(firstFresh, ket[firstFresh], ket[firstFresh - 1]);
      }
    }
    return amplitudes.after(block);
  }

  private void forgetBefore(int block) {
    firstFresh = Math.max(firstFresh, block);
    Arrays.fill(known, false);
    knowsState = false;
  }

  private int lastBlock() {
    return schedule.blocks.length - 1;
  }
}
