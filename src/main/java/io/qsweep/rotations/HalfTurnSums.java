package io.qsweep.rotations;

/**
 * A ket's overlap with a state in which a bit has had half a turn, which exchanges its two
 * amplitudes and negates one.
 */
final class HalfTurnSums {
  private HalfTurnSums() {}

  /** Writes it for each rotation of a pass, at that rotation's place. */
  static void write(double[] ket, double[] state, Pass pass, double[] sums) {
    if (pass.second() < 0) {
      sums[pass.rotation()] = whereControlled(ket, state, pass.controls(), pass.bit());
      return;
    }
    int low = pass.bit();
    double ofLow = 0;
    double ofHigh = 0;
    // Inner loops as short as the first two would take longer to start than to run.
    if (low == 1) {
      for (int i = 0; i < state.length; i += 4) {
        ofLow += four(ket, state, i, 1, 2);
        ofHigh += four(ket, state, i, 2, 1);
      }
    } else if (low == 4) {
      for (int first = 0; first < state.length; first += 16) {
        for (int i = first; i < first + 4; i++) {
          ofLow += four(ket, state, i, 4, 8);
          ofHigh += four(ket, state, i, 8, 4);
        }
      }
    } else {
      for (int first = 0; first < state.length; first += 4 * low) {
        for (int i = first; i < first + low; i++) {
          ofLow += four(ket, state, i, low, 2 * low);
          ofHigh += four(ket, state, i, 2 * low, low);
        }
      }
    }
    sums[pass.rotation()] = ofLow;
    sums[pass.second()] = ofHigh;
  }

  private static double whereControlled(double[] ket, double[] state, int controls, int bit) {
    int set = controls | bit;
    double sum = 0;
    for (int i = set; i < state.length; i = (i + 1) | set) {
      sum += two(ket, state, i - bit, bit);
    }
    return sum;
  }

  /** The part of the four amplitudes that differ in the turned bit and in another. */
  private static double four(double[] ket, double[] state, int i, int bit, int other) {
    return two(ket, state, i, bit) + two(ket, state, i + other, bit);
  }

  private static double two(double[] ket, double[] state, int i, int bit) {
    return ket[i + bit] * state[i] - ket[i] * state[i + bit];
  }
}
