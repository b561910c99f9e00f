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
  private final BlockRunner runner;
  private final double[][] afterBlock;

  private int firstStale;

  public Amplitudes(RealCircuit circuit) {
    turns = circuit.turns();
    schedule = circuit.schedule();
    turned = Vectors.of(turns.factors.length, k -> Double.NaN);
    halves = new HalfAngles(turned.length);
    runner = new BlockRunner(halves);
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

  double[] turnedBy(HalfTurn half) {
    Interruption.check();
    int k = half.rotation();
    turn(k, turned[k] + half.by());
    double[] state = state();
    turn(k, turned[k]);
    return state;
  }

  /** Returns the last block that has changed, or -1. */
  int moveTo(double[] point, int from) {
    int stale = firstStale;
    int last = -1;
    for (int k = 0; k < turned.length; k++) {
      double angle = turns.ofRotation(k, point, from);
      if (angle != turned[k]) {
        turned[k] = angle;
        halves.set(k, angle);
        stale = Math.min(stale, schedule.blockOf[k]);
        last = Math.max(last, schedule.blockOf[k]);
      }
    }
    firstStale = stale;
    return last;
  }

  private void turn(int rotation, double angle) {
    halves.set(rotation, angle);
    firstStale = Math.min(firstStale, schedule.blockOf[rotation]);
  }

  private double[] state() {
    return after(afterBlock.length - 1);
  }

  /** It runs no later block. */
  double[] after(int block) {
    for (; firstStale <= block; firstStale++) {
      if (firstStale == 0) {
        turnFromZero(afterBlock[0]);
      } else {
        runner.run(schedule.blocks[firstStale], afterBlock[firstStale - 1], afterBlock[firstStale]);
      }
    }
    return afterBlock[block];
  }

  /** Takes any state back through a block. */
  void undo(int block, double[] after, double[] before) {
    runner.undo(schedule.blocks[block], after, before);
  }

  private void turnFromZero(double[] state) {
    state[0] = 1;
    for (int qubit = 0; qubit < schedule.firstTurns.length; qubit++) {
      int k = schedule.firstTurns[qubit];
      Kernels.extend(state, 1 << qubit, k < 0 ? 1 : halves.cos[k], k < 0 ? 0 : halves.sin[k]);
    }
  }
}
