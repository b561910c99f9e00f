package io.qsweep.optimizer.parts;

import java.util.Arrays;

/** A constant plus the first harmonics of a phase, through values at evenly spaced phases. */
public final class Sinusoids {
  /** For each harmonic: how many phases are tried before the best is refined. */
  private static final int TRIED = 8;

  private static final int REFINEMENTS = 6;

  private final double[] cos;
  private final double[] sin;
  private final double[] sampleCos;
  private final double[] sampleSin;

  public Sinusoids(int harmonics) {
    cos = new double[harmonics + 1];
    sin = new double[harmonics + 1];
    sampleCos = new double[2 * harmonics + 1];
    sampleSin = new double[2 * harmonics + 1];
    Arrays.setAll(sampleCos, j -> StrictMath.cos(phase(j)));
    Arrays.setAll(sampleSin, j -> StrictMath.sin(phase(j)));
  }

  public int samples() {
    return sampleCos.length;
  }

  public double phase(int sample) {
    return 2 * Math.PI * sample / samples();
  }

  public void fit(double[] values) {
    for (int k = 0; k < cos.length; k++) {
      cos[k] = 0;
      sin[k] = 0;
      double weight = (k == 0 ? 1.0 : 2.0) / values.length;
      for (int j = 0; j < values.length; j++) {
        cos[k] += weight * values[j] * sampleCos[k * j % values.length];
        sin[k] += weight * values[j] * sampleSin[k * j % values.length];
      }
    }
  }

  public double at(double phase) {
    return cos[0] + derivative(0, phase);
  }

  /** Where it is least, from about -π to π. */
  public double lowestPhase() {
    if (cos.length == 2) {
      return StrictMath.atan2(-sin[1], -cos[1]);
    }
    int tried = TRIED * (cos.length - 1);
    double best = 0;
    double least = derivative(0, 0);
    for (int i = 1; i < tried; i++) {
      double phase = 2 * Math.PI * (i < tried / 2 ? i : i - tried) / tried;
      double value = derivative(0, phase);
      best = value < least ? phase : best;
      least = Math.min(least, value);
    }
    for (int i = 0; i < REFINEMENTS; i++) {
      double step = -derivative(1, best) / Math.abs(derivative(2, best));
      best += Math.max(-Math.PI / tried, Math.min(Math.PI / tried, step));
    }
    return best;
  }

  /** Of the harmonics alone. */
  private double derivative(int order, double phase) {
    double firstCos = StrictMath.cos(phase);
    double firstSin = StrictMath.sin(phase);
    double c = 1;
    double s = 0;
    double sum = 0;
    for (int k = 1; k < cos.length; k++) {
      double next = c * firstCos - s * firstSin;
      s = s * firstCos + c * firstSin;
      c = next;
      sum +=
          order == 1
              ? k * (sin[k] * c - cos[k] * s)
              : (order == 0 ? 1 : -k * k) * (cos[k] * c + sin[k] * s);
    }
    return sum;
  }
}
