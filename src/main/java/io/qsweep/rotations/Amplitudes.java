package io.qsweep.rotations;

import io.qsweep.linalg.Vectors;
import io.qsweep.threads.Interruption;

/**
 * Computes a circuit's state at the angles of its {@link Turns}. It keeps the state after each
 * block of gates, and starts again from the first one that has changed. It serves one thread.
 */
public final class Amplitudes {
  private final Turns turns;
  private final Schedule schedule;
  private final double[] turned;
  private final HalfAngles halves;
  private final double[][] afterBlock;
  private double[] spare = new double[0];
  private int firstStale;

  public Amplitudes(RealCircuit circuit) {
    turns = circuit.turns();
    schedule = circuit.schedule();
    turned = Vectors.of(turns.factors.length, k -> Double.NaN);
    halves = new HalfAngles(turned.length);
    afterBlock = new double[schedule.blocks.length][1 << circuit.qubits()];
  }

  /** For the angles that start at {@code from}. Do not change the array, which it reuses. */
  public double[] at(double[] point, int from) {
    moveTo(point, from);
    return state();
  }

  /** Adds a multiple of the state's derivative by one angle to the sum, from {@code start} on. */
  public void addSlope(
      double[] point, int from, int angle, double weight, double[] sum, int start) {
    moveTo(point, from);
    for (HalfTurn half : turns.halfTurns(angle)) {
      double[] state = turnedBy(half);
      double share = weight * half.weight() / 2;
      for (int i = 0; i < state.length; i++) {
        sum[start + i] += share * state[i];
      }
    }
  }

  private double[] turnedBy(HalfTurn half) {
    Interruption.check();
    int k = half.rotation();
    turn(k, turned[k] + half.by());
    double[] state = state();
    turn(k, turned[k]);
    return state;
  }

  private void moveTo(double[] point, int from) {
    int stale = firstStale;
    for (int k = 0; k < turned.length; k++) {
      double angle = turns.ofRotation(k, point, from);
      if (angle != turned[k]) {
        turned[k] = angle;
        halves.set(k, angle);
        stale = Math.min(stale, schedule.blockOf[k]);
      }
    }
    firstStale = stale;
  }

  private void turn(int rotation, double angle) {
    halves.set(rotation, angle);
    firstStale = Math.min(firstStale, schedule.blockOf[rotation]);
  }

  private double[] state() {
    if (firstStale == 0) {
      turnFromZero(afterBlock[0]);
    }
    for (int block = Math.max(1, firstStale); block < afterBlock.length; block++) {
      run(schedule.blocks[block], afterBlock[block - 1], afterBlock[block]);
    }
    firstStale = afterBlock.length;
    return afterBlock[afterBlock.length - 1];
  }

  private void turnFromZero(double[] state) {
    state[0] = 1;
    for (int qubit = 0; qubit < schedule.firstTurns.length; qubit++) {
      int k = schedule.firstTurns[qubit];
      Kernels.extend(state, 1 << qubit, k < 0 ? 1 : halves.cos[k], k < 0 ? 0 : halves.sin[k]);
    }
  }

  private void run(Schedule.Pass[] passes, double[] before, double[] state) {
    if (passes.length == 0 || passes[0].shuffle() == null) {
      System.arraycopy(before, 0, state, 0, state.length);
    }
    for (int k = 0; k < passes.length; k++) {
      Shuffle shuffle = passes[k].shuffle();
      if (shuffle == null) {
        passes[k].apply(state, halves);
      } else {
        passes[k].shuffle(shuffle, k == 0 ? before : copyOf(state), state, halves);
      }
    }
  }

  private double[] copyOf(double[] state) {
    spare = spare.length == 0 ? new double[state.length] : spare;
    System.arraycopy(state, 0, spare, 0, state.length);
    return spare;
  }
}
