package io.qsweep.basis;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The 2M+1 real Fourier coordinates θ = (θ0, a1..aM, b1..bM) of a field on N points:
 *
 * <pre>u(x) = (θ0 + √2 Σ (ap cos 2πpx − bp sin 2πpx)) / √N.</pre>
 *
 * The basis is orthonormal on the grid, so overlaps of fields are dot products of coordinates.
 */
public final class FourierBasis implements Transform {
  private static final double SQRT2 = Math.sqrt(2);

  static {
    keepToOneThread();
  }

  private final int points;
  private final int modes;
  private final int pairs;
  private final int samples;
  private final DoubleFFT_1D transform;
  private final double[] buffer;

  /**
   * Transforms between coordinates and values at x = i/samples, a power of two from 2M. At 2M
   * itself the last cosine is the wave that alternates in sign, with no √2, and its sine is zero.
   */
  public FourierBasis(int points, int modes, int samples) {
    this.points = points;
    this.modes = modes;
    this.pairs = Math.min(modes, samples / 2 - 1);
    this.samples = samples;
    this.transform = new DoubleFFT_1D(samples);
    this.buffer = new double[samples];
  }

  /**
   * The coarsest grid on which a product of this many states has the same mean as on all N points.
   * Where products alias on the N points it is that grid itself, so they alias in the same way.
   */
  public static FourierBasis forProducts(int points, int modes, int factors) {
    int aliasFree = 2 * Integer.highestOneBit(Math.max(2, factors) * modes);
    return new FourierBasis(points, modes, Math.min(points, aliasFree));
  }

  @Override
  public int length() {
    return 2 * modes + 1;
  }

  @Override
  public int samples() {
    return samples;
  }

  /** A run has one core; JTransforms would start threads on long transforms. */
  static void keepToOneThread() {
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  /** How many of the N points each sample stands for in a sum. */
  public double pointsPerSample() {
    return (double) points / samples;
  }

  @Override
  public void encode(double[] values, double[] coordinates) {
    System.arraycopy(values, 0, buffer, 0, samples);
    transform.realForward(buffer);
    double scale = Math.sqrt(points) / samples;
    coordinates[0] = scale * buffer[0];
    for (int p = 1; p <= pairs; p++) {
      coordinates[p] = SQRT2 * scale * buffer[2 * p];
      coordinates[modes + p] = SQRT2 * scale * buffer[2 * p + 1];
    }
    if (pairs < modes) {
      coordinates[modes] = scale * buffer[1];
      coordinates[2 * modes] = 0;
    }
  }

  @Override
  public int restLength() {
    return samples - 2 * modes - 1;
  }

  @Override
  public void split(double[] values, double[] coordinates, double[] rest) {
    encode(values, coordinates);
    double scale = Math.sqrt(points) / samples;
    rest[0] = scale * buffer[1];
    for (int j = 1; j < restLength(); j++) {
      rest[j] = SQRT2 * scale * buffer[2 * modes + 1 + j];
    }
  }

  @Override
  public void join(double[] coordinates, double[] rest, int restStart, double[] values) {
    double scale = 2 / Math.sqrt(points);
    pack(coordinates, values);
    values[1] = scale * rest[restStart];
    for (int j = 1; j < restLength(); j++) {
      values[2 * modes + 1 + j] = scale / SQRT2 * rest[restStart + j];
    }
    transform.realInverse(values, false);
  }

  @Override
  public void decode(double[] coordinates, double[] values) {
    pack(coordinates, values);
    transform.realInverse(values, false);
  }

  private void pack(double[] coordinates, double[] values) {
    // The unscaled real inverse gives half of the Fourier sum.
    double scale = 2 / Math.sqrt(points);
    Arrays.fill(values, 0);
    values[0] = scale * coordinates[0];
    values[1] = pairs < modes ? scale * coordinates[modes] : 0;
    for (int p = 1; p <= pairs; p++) {
      values[2 * p] = scale / SQRT2 * coordinates[p];
      values[2 * p + 1] = scale / SQRT2 * coordinates[modes + p];
    }
  }
}
