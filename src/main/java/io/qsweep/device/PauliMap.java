package io.qsweep.device;

import io.qsweep.circuit.Noise;
import java.util.function.IntToDoubleFunction;

/**
 * A real linear map on one qubit's weights of I, X, Y and Z: its Pauli transfer matrix. It starts
 * as the identity, and each change follows what it already does.
 */
final class PauliMap {
  static final int I = 0;
  static final int X = 1;
  static final int Y = 2;
  static final int Z = 3;

  private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

  /** By rows. */
  private final double[] entries = IDENTITY.clone();

  private boolean changed;

  void setColumn(int column, IntToDoubleFunction byRow) {
    for (int row = 0; row < 4; row++) {
      entries[4 * row + column] = byRow.applyAsDouble(row);
    }
    changed = true;
  }

  /** Turns one axis of the Bloch sphere towards another. */
  void turn(int from, int to, double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    mix(from, to, cos, -sin, sin, cos);
  }

  void hadamard() {
    mix(X, Z, 0, 1, 1, 0);
    mix(I, Y, 1, 0, 0, -1);
  }

  void depolarise(double kept) {
    mix(X, Y, kept, 0, 0, kept);
    mix(I, Z, 1, 0, 0, kept);
  }

  /** Lets the qubit relax for so many CNOTs, or does the transpose of that. */
  void relax(Noise noise, long cnots, boolean transposed) {
    if (cnots > 0 && noise.relaxes()) {
      double excited = StrictMath.exp((double) -cnots / noise.t1());
      double inPhase = StrictMath.exp((double) -cnots / noise.t2());
      mix(X, Y, inPhase, 0, 0, inPhase);
      mix(I, Z, 1, transposed ? 1 - excited : 0, transposed ? 0 : 1 - excited, excited);
    }
  }

  /** Maps each four values that are a stride apart. */
  void apply(double[] values, int stride) {
    if (!applyInPairs(Z, X, Y, values, stride) && !applyInPairs(Y, X, Z, values, stride)) {
      applyWhole(values, stride);
    }
  }

  private void applyWhole(double[] values, int stride) {
    double[] m = entries;
    int digit = 3 * stride;
    for (int at = 0; at < values.length; at = ((at | digit) + 1) & ~digit) {
      double i = values[at];
      double x = values[at + stride];
      double y = values[at + 2 * stride];
      double z = values[at + digit];
      values[at] = (m[0] * i + m[1] * x) + (m[2] * y + m[3] * z);
      values[at + stride] = (m[4] * i + m[5] * x) + (m[6] * y + m[7] * z);
      values[at + 2 * stride] = (m[8] * i + m[9] * x) + (m[10] * y + m[11] * z);
      values[at + digit] = (m[12] * i + m[13] * x) + (m[14] * y + m[15] * z);
    }
  }

  /** Applies it, and starts again as the identity. */
  void flush(double[] values, int stride) {
    if (changed) {
      apply(values, stride);
      reset();
    }
  }

  /** The same on a qubit that has only I and Z, which are a stride apart. */
  void flushBit(double[] values, int stride) {
    double ofI = entries[4 * Z + I];
    double ofZ = entries[4 * Z + Z];
    for (int z = stride; z < values.length && (ofI != 0 || ofZ != 1); z = (z + 1) | stride) {
      values[z] = ofI * values[z ^ stride] + ofZ * values[z];
    }
    reset();
  }

  private void reset() {
    System.arraycopy(IDENTITY, 0, entries, 0, entries.length);
    changed = false;
  }

  private boolean mixes(int one, int other) {
    return entries[4 * one + other] != 0 || entries[4 * other + one] != 0;
  }

  /** Does nothing, and returns false, unless I and this axis keep apart from the other two. */
  private boolean applyInPairs(int axis, int first, int second, double[] values, int stride) {
    if (mixes(I, first) || mixes(I, second) || mixes(axis, first) || mixes(axis, second)) {
      return false;
    }
    applyToPair(I, axis, values, stride);
    applyToPair(first, second, values, stride);
    return true;
  }

  private void applyToPair(int first, int second, double[] values, int stride) {
    double a = entries[4 * first + first];
    double b = entries[4 * first + second];
    double c = entries[4 * second + first];
    double d = entries[4 * second + second];
    if (a == 1 && b == 0 && c == 0 && d == 1) {
      return;
    }
    int apart = (second - first) * stride;
    for (int start = first * stride; start < values.length; start += 4 * stride) {
      for (int at = start; at < start + stride; at++) {
        double upper = values[at];
        double lower = values[at + apart];
        values[at] = a * upper + b * lower;
        values[at + apart] = c * upper + d * lower;
      }
    }
  }

  /** Applies (a b; c d) to two rows. */
  private void mix(int first, int second, double a, double b, double c, double d) {
    for (int column = 0; column < 4; column++) {
      double upper = entries[4 * first + column];
      double lower = entries[4 * second + column];
      entries[4 * first + column] = a * upper + b * lower;
      entries[4 * second + column] = c * upper + d * lower;
    }
    changed = true;
  }
}
