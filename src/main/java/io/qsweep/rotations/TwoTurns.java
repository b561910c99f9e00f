package io.qsweep.rotations;

/** Ry on two neighbouring bits in one pass, which halves the reads and writes. */
final class TwoTurns {
  private final OneTurn single = new OneTurn();
  private double lowCos;
  private double lowSin;
  private double highCos;
  private double highSin;

  /** A direction of -1 undoes the rotations. */
  TwoTurns by(HalfAngles halves, int ofLow, int ofHigh, int direction) {
    lowCos = halves.cos[ofLow];
    lowSin = direction * halves.sin[ofLow];
    highCos = halves.cos[ofHigh];
    highSin = direction * halves.sin[ofHigh];
    return this;
  }

  /** {@code low} is the lower bit's value. */
  void apply(double[] state, int low) {
    if (low >= OneTurn.LEAST_VECTORISED) {
      single.apply(state, low, lowCos, lowSin);
      single.apply(state, 2 * low, highCos, highSin);
    } else if (low == 4) {
      apart4(state);
    } else {
      apartBy(state, low);
    }
  }

  /** On the lowest two bits, in the same pass as a shuffle before them. The arrays must differ. */
  void applyAfter(Shuffle shuffle, double[] before, double[] after) {
    int one = shuffle.flippedBy(1);
    int two = shuffle.flippedBy(2);

    for (int i = 0; i < after.length; i += 4) {
      int from = shuffle.source(i);
      turn(
          before[from],
          before[from ^ one],
          before[from ^ two],
          before[from ^ one ^ two],
          after,
          i,
          i + 1,
          i + 2,
          i + 3);
    }
  }

  /** The other way: on the lowest two bits, and then the shuffle is undone. */
  void applyAndUndo(Shuffle shuffle, double[] after, double[] before) {
    int one = shuffle.flippedBy(1);
    int two = shuffle.flippedBy(2);

    for (int i = 0; i < after.length; i += 4) {
      int to = shuffle.source(i);
      turn(
          after[i],
          after[i + 1],
          after[i + 2],
          after[i + 3],
          before,
          to,
          to ^ one,
          to ^ two,
          to ^ one ^ two);
    }
  }

  private void apartBy(double[] state, int low) {
    int above = -low;
    for (int rest = 0; rest < state.length / 4; rest++) {
      inPlace(state, rest + 3 * (rest & above), low);
    }
  }

  /** The usual distance, as a literal. */
  private void apart4(double[] state) {
    for (int i = 0; i < state.length; i += 16) {
      inPlace(state, i, 4);
      inPlace(state, i + 1, 4);
      inPlace(state, i + 2, 4);
      inPlace(state, i + 3, 4);
    }
  }

  private void inPlace(double[] state, int i, int low) {
    int j = i + low;
    int k = i + 2 * low;
    int l = i + 3 * low;
    turn(state[i], state[j], state[k], state[l], state, i, j, k, l);
  }

  private void turn(
      double x0, double x1, double x2, double x3, double[] out, int i, int j, int k, int l) {
    double y0 = lowCos * x0 - lowSin * x1;
    double y1 = lowSin * x0 + lowCos * x1;
    double y2 = lowCos * x2 - lowSin * x3;
    double y3 = lowSin * x2 + lowCos * x3;
    out[i] = highCos * y0 - highSin * y2;
    out[j] = highCos * y1 - highSin * y3;
    out[k] = highSin * y0 + highCos * y2;
    out[l] = highSin * y1 + highCos * y3;
  }
}
