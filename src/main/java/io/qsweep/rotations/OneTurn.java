package io.qsweep.rotations;

/**
 * Ry on one bit. The compiler uses vector instructions only where a loop's body is small and the
 * distance between its amplitudes is a literal, so each distance has a loop of its own.
 */
final class OneTurn {
  /** The value of the lowest bit whose loops are long enough to gain. */
  static final int LEAST_VECTORISED = 16;

  private double cos;
  private double sin;

  void apply(double[] state, int bit, double itsCos, double itsSin) {
    cos = itsCos;
    sin = itsSin;
    switch (bit) {
      case 16 -> apart16(state);
      case 32 -> apart32(state);
      case 64 -> apart64(state);
      case 128 -> apart128(state);
      case 256 -> apart256(state);
      case 512 -> apart512(state);
      case 1024 -> apart1024(state);
      case 2048 -> apart2048(state);
      case 4096 -> apart4096(state);
      case 8192 -> apart8192(state);
      case 16384 -> apart16384(state);
      case 32768 -> apart32768(state);
      default -> apartBy(state, bit);
    }
  }

  private void turn(double[] state, int i, int bit) {
    double zero = state[i];
    double one = state[i + bit];
    state[i] = cos * zero - sin * one;
    state[i + bit] = sin * zero + cos * one;
  }

  private void apartBy(double[] state, int bit) {
    for (int rest = 0; rest < state.length / 2; rest++) {
      turn(state, rest + (rest & -bit), bit);
    }
  }

  private void apart16(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 16) {
      for (int i = first; i < first + 16; i++) {
        turn(state, i, 16);
      }
    }
  }

  private void apart32(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 32) {
      for (int i = first; i < first + 32; i++) {
        turn(state, i, 32);
      }
    }
  }

  private void apart64(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 64) {
      for (int i = first; i < first + 64; i++) {
        turn(state, i, 64);
      }
    }
  }

  private void apart128(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 128) {
      for (int i = first; i < first + 128; i++) {
        turn(state, i, 128);
      }
    }
  }

  private void apart256(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 256) {
      for (int i = first; i < first + 256; i++) {
        turn(state, i, 256);
      }
    }
  }

  private void apart512(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 512) {
      for (int i = first; i < first + 512; i++) {
        turn(state, i, 512);
      }
    }
  }

  private void apart1024(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 1024) {
      for (int i = first; i < first + 1024; i++) {
        turn(state, i, 1024);
      }
    }
  }

  private void apart2048(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 2048) {
      for (int i = first; i < first + 2048; i++) {
        turn(state, i, 2048);
      }
    }
  }

  private void apart4096(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 4096) {
      for (int i = first; i < first + 4096; i++) {
        turn(state, i, 4096);
      }
    }
  }

  private void apart8192(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 8192) {
      for (int i = first; i < first + 8192; i++) {
        turn(state, i, 8192);
      }
    }
  }

  private void apart16384(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 16384) {
      for (int i = first; i < first + 16384; i++) {
        turn(state, i, 16384);
      }
    }
  }

  private void apart32768(double[] state) {
    for (int first = 0; first < state.length; first += 2 * 32768) {
      for (int i = first; i < first + 32768; i++) {
        turn(state, i, 32768);
      }
    }
  }
}
