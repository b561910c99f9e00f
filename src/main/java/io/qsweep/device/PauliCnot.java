package io.qsweep.device;

import static io.qsweep.device.PauliMap.I;
import static io.qsweep.device.PauliMap.X;
import static io.qsweep.device.PauliMap.Y;
import static io.qsweep.device.PauliMap.Z;

/**
 * What a CNOT and its depolarising do to the values of a {@link Coherence} or a {@link PauliState}.
 */
final class PauliCnot {
  private PauliCnot() {}

  /** Between two of the block's qubits, with these strides. It is its own transpose. */
  static void onBothSides(double[] values, int c, int t, double kept) {
    int digits = 3 * c + 3 * t;
    for (int at = 0; at < values.length; at = ((at | digits) + 1) & ~digits) {
      swap(values, at + X * c + I * t, at + X * c + X * t, kept);
      swap(values, at + Y * c + I * t, at + Y * c + X * t, kept);
      swap(values, at + I * c + Y * t, at + Z * c + Y * t, kept);
      swap(values, at + I * c + Z * t, at + Z * c + Z * t, kept);
      swap(values, at + X * c + Y * t, at + Y * c + Z * t, kept);
      swap(values, at + X * c + Z * t, at + Y * c + Y * t, -kept);
      values[at + Z * c + I * t] *= kept;
      values[at + I * c + X * t] *= kept;
      values[at + Z * c + X * t] *= kept;
    }
  }

  /** The same from a control that has only I and Z, which are a stride apart. */
  static void fromBit(double[] values, int c, int t, double kept) {
    int digits = c + 3 * t;
    for (int at = 0; at < values.length; at = ((at | digits) + 1) & ~digits) {
      swap(values, at + Y * t, at + c + Y * t, kept);
      swap(values, at + Z * t, at + c + Z * t, kept);
      values[at + c] *= kept;
      values[at + X * t] *= kept;
      values[at + c + X * t] *= kept;
    }
  }

  /** From the ancilla, which takes B to XB. A mixed ancilla leaves nothing in the block. */
  static void onRows(double[] values, int t, double kept, boolean transposed) {
    double turned = transposed ? -kept : kept;
    int digit = 3 * t + 1;
    for (int re = 0; re < values.length; re = ((re | digit) + 1) & ~digit) {
      int im = re + 1;
      swap(values, re + I * t, re + X * t, kept);
      swap(values, im + I * t, im + X * t, kept);
      // YX is -iZ, and ZX is iY.
      swap(values, re + Y * t, im + Z * t, turned);
      swap(values, im + Y * t, re + Z * t, -turned);
    }
  }

  private static void swap(double[] values, int first, int second, double factor) {
    double old = values[first];
    values[first] = factor * values[second];
    values[second] = factor * old;
  }
}
