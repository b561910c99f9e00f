package io.qsweep.rotations;

/** Gates on real amplitudes, in place. A bit is given as its value, such as 4 for qubit 2. */
final class Kernels {
  private Kernels() {}

  /** Ry on one more qubit of a product state, whose lower qubits fill the entries below its bit. */
  static void extend(double[] state, int bit, double cos, double sin) {
    for (int i = 0; i < bit; i++) {
      state[i + bit] = sin * state[i];
      state[i] *= cos;
    }
  }

  /** Ry on two neighbouring bits in one pass, which halves the reads and writes. */
  static void turnTwo(double[] state, int low, HalfAngles halves, int ofLow, int ofHigh) {
    double lowCos = halves.cos[ofLow];
    double lowSin = halves.sin[ofLow];
    double highCos = halves.cos[ofHigh];
    double highSin = halves.sin[ofHigh];
    int above = -low;
    for (int rest = 0; rest < state.length / 4; rest++) {
      int i = rest + 3 * (rest & above);
      double x0 = state[i];
      double x1 = state[i + low];
      double x2 = state[i + 2 * low];
      double x3 = state[i + 3 * low];
      double y0 = lowCos * x0 - lowSin * x1;
      double y1 = lowSin * x0 + lowCos * x1;
      double y2 = lowCos * x2 - lowSin * x3;
      double y3 = lowSin * x2 + lowCos * x3;
      state[i] = highCos * y0 - highSin * y2;
      state[i + low] = highCos * y1 - highSin * y3;
      state[i + 2 * low] = highSin * y0 + highCos * y2;
      state[i + 3 * low] = highSin * y1 + highCos * y3;
    }
  }

  static void turn(double[] state, int bit, double cos, double sin) {
    if (2 * bit < state.length) {
      mix(state, 0, bit, cos, sin, 1);
      return;
    }
    // The highest bit's two halves are contiguous, and need no index arithmetic.
    int half = state.length / 2;
    for (int i = 0; i < half; i++) {
      double zero = state[i];
      double one = state[i + half];
      state[i] = cos * zero - sin * one;
      state[i + half] = sin * zero + cos * one;
    }
  }

  /** Where all the controls are 1: a Z on the bit if the sign is -1, and then a rotation. */
  static void mix(double[] state, int controls, int bit, double cos, double sin, double sign) {
    int set = controls | bit;
    for (int i = set; i < state.length; i = (i + 1) | set) {
      double zero = state[i - bit];
      double one = sign * state[i];
      state[i - bit] = cos * zero - sin * one;
      state[i] = sin * zero + cos * one;
    }
  }
}
