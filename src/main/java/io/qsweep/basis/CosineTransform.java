package io.qsweep.basis;

import java.util.Arrays;
import org.jtransforms.dct.DoubleDCT_1D;

/**
 * Takes a state to all the points between walls, by a fast cosine transform. A quarter wave is a
 * whole one on the interval and its mirror image, and a sine is a cosine with every other sign
 * changed.
 */
final class CosineTransform extends WeightedTransform {
  static {
    FourierBasis.keepToOneThread();
  }

  private final LineWaves waves;
  private final int points;

  private final int copies;
  private final DoubleDCT_1D transform;
  private final double[] buffer;

  CosineTransform(LineWaves waves) {
    super(waves.length(), waves.line().points());
    this.waves = waves;
    points = waves.line().points();
    copies = waves.walls().copies() / 2;
    buffer = new double[copies * points];
    transform = new DoubleDCT_1D(buffer.length);
  }

  @Override
  public void encode(double[] values, double[] coordinates) {
    System.arraycopy(values, 0, buffer, 0, points);
    Arrays.fill(buffer, points, buffer.length, 0);
    alternateForSines();
    transform.forward(buffer, true);
    double scale = Math.sqrt(copies);
    for (int p = 0; p < length(); p++) {
      coordinates[p] = place(p) == buffer.length ? 0 : scale * buffer[place(p)];
    }
  }

  @Override
  public void decode(double[] coordinates, double[] values) {
    Arrays.fill(buffer, 0);
    for (int p = 0; p < length(); p++) {
      if (place(p) < buffer.length) {
        buffer[place(p)] = Math.sqrt(copies) * coordinates[p];
      }
    }
    transform.inverse(buffer, true);
    alternateForSines();
    System.arraycopy(buffer, 0, values, 0, points);
  }

  /** Past the end for the sine of no waves and the cosine of N, which are zero at the points. */
  private int place(int p) {
    int halfWaves = (int) (copies * (waves.lowest() + p));
    return waves.isSine() ? buffer.length - halfWaves : halfWaves;
  }

  private void alternateForSines() {
    for (int i = 1; waves.isSine() && i < points; i += 2) {
      buffer[i] = -buffer[i];
    }
  }
}
