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
