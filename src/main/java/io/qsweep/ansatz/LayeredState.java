package io.qsweep.ansatz;

import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;

/**
 * Computes the amplitudes of {@link Layers}. It keeps them after each layer, and starts again from
 * the first one whose angles have changed. It serves one thread, and allocates nothing.
 */
final class LayeredState implements CircuitFamily.Amplitudes {
  private final int qubits;
  private final double[] angles;
  private final HalfAngles halves;
  private final double[][] afterLayer;

  LayeredState(Layers layers) {
    qubits = layers.qubits();
    angles = Vectors.of(layers.angles(), k -> Double.NaN);
    halves = new HalfAngles(angles.length);
    afterLayer = new double[layers.depth() + 1][layers.points()];
  }

  @Override
  public double[] at(double[] point, int from) {
    int firstChanged = angles.length;
    for (int k = angles.length - 1; k >= 0; k--) {
      if (point[from + k] != angles[k]) {
        angles[k] = point[from + k];
        halves.set(k, angles[k]);
        firstChanged = k;
      }
    }
    for (int layer = firstChanged / qubits; layer < afterLayer.length; layer++) {
      if (layer == 0) {
        turnFromZero(afterLayer[0]);
      } else {
        applyLayer(layer * qubits, afterLayer[layer - 1], afterLayer[layer]);
      }
    }
    return afterLayer[afterLayer.length - 1];
  }

  private void turnFromZero(double[] state) {
    state[0] = 1;
    for (int bit = 0; bit < qubits; bit++) {
      for (int i = 0; i < 1 << bit; i++) {
        state[i + (1 << bit)] = halves.sin[bit] * state[i];
        state[i] *= halves.cos[bit];
      }
    }
  }

  private void applyLayer(int firstAngle, double[] before, double[] state) {
    // The chain of CNOTs takes each amplitude from its index's Gray code.
    for (int i = 0; i < state.length; i++) {
      state[i] = before[i ^ (i >> 1)];
    }
    for (int bit = 0; bit + 1 < qubits; bit += 2) {
      turnTwo(state, 1 << bit, firstAngle + bit);
    }
    if (qubits % 2 == 1) {
      turnHighest(state, firstAngle + qubits - 1);
    }
  }

  /** Two neighbouring bits in one pass, which halves the reads and writes. */
  private void turnTwo(double[] state, int low, int angle) {
    double lowCos = halves.cos[angle];
    double lowSin = halves.sin[angle];
    double highCos = halves.cos[angle + 1];
    double highSin = halves.sin[angle + 1];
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

  private void turnHighest(double[] state, int angle) {
    double cos = halves.cos[angle];
    double sin = halves.sin[angle];
    int half = state.length / 2;
    for (int i = 0; i < half; i++) {
      double zero = state[i];
      double one = state[i + half];
      state[i] = cos * zero - sin * one;
      state[i + half] = sin * zero + cos * one;
    }
  }
}
