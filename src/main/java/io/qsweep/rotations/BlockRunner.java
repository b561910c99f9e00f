package io.qsweep.rotations;

import io.qsweep.rotations.RealGate.Kind;

/** Runs a block's passes at some angles, forwards or back. It serves one thread. */
final class BlockRunner {
  private static final double ROOT_OF_HALF = Math.sqrt(0.5);
  private static final int FORWARDS = 1;
  private static final int BACK = -1;

  private final HalfAngles halves;
  private final OneTurn single = new OneTurn();
  private final TwoTurns pair = new TwoTurns();
  private double[] spare = new double[0];

  /** It follows these angles as they change. */
  BlockRunner(HalfAngles halves) {
    this.halves = halves;
  }

  void run(Pass[] passes, double[] before, double[] after) {
    if (passes.length == 0 || passes[0].shuffle() == null) {
      System.arraycopy(before, 0, after, 0, after.length);
    }
    for (int k = 0; k < passes.length; k++) {
      Pass pass = passes[k];
      Shuffle shuffle = pass.shuffle();
      if (shuffle == null) {
        inPlace(pass, after, FORWARDS);
      } else if (pass.second() < 0) {
        shuffle.apply(k == 0 ? before : copyOf(after), after);
      } else {
        pairOf(pass, FORWARDS).applyAfter(shuffle, k == 0 ? before : copyOf(after), after);
      }
    }
  }

  /** The inverse, which is also the transpose. */
  void undo(Pass[] passes, double[] after, double[] before) {
    double[] state = copyOf(after);
    for (int k = passes.length - 1; k >= 0; k--) {
      Pass pass = passes[k];
      Shuffle shuffle = pass.shuffle();
      if (shuffle == null) {
        inPlace(pass, state, BACK);
        continue;
      }
      double[] other = state == before ? spare : before;
      if (pass.second() < 0) {
        shuffle.undo(state, other);
      } else {
        pairOf(pass, BACK).applyAndUndo(shuffle, state, other);
      }
      state = other;
    }
    if (state != before) {
      System.arraycopy(state, 0, before, 0, before.length);
    }
  }

  /** Each gate that is no rotation is its own inverse. */
  private void inPlace(Pass pass, double[] state, int direction) {
    Kind kind = pass.kind();
    if (pass.second() >= 0) {
      pairOf(pass, direction).apply(state, pass.bit());
    } else if (!kind.isRotation()) {
      double sin = kind == Kind.H ? ROOT_OF_HALF : kind == Kind.CCX ? 1 : 0;
      Kernels.mix(state, pass.controls(), pass.bit(), kind == Kind.H ? sin : 1 - sin, sin, -1);
    } else if (kind == Kind.RY) {
      single.apply(
          state, pass.bit(), halves.cos[pass.rotation()], direction * halves.sin[pass.rotation()]);
    } else {
      Kernels.mix(
          state,
          pass.controls(),
          pass.bit(),
          halves.cos[pass.rotation()],
          direction * halves.sin[pass.rotation()],
          1);
    }
  }

  private TwoTurns pairOf(Pass pass, int direction) {
    return pair.by(halves, pass.rotation(), pass.second(), direction);
  }

  private double[] copyOf(double[] state) {
    spare = spare.length == 0 ? new double[state.length] : spare;
    System.arraycopy(state, 0, spare, 0, state.length);
    return spare;
  }
}
