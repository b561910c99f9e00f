package io.qsweep.ansatz;

import io.qsweep.space.Walls;
import java.util.Arrays;
import org.jtransforms.dct.DoubleDCT_1D;

/**
 * Takes a state to all the points between walls, by a fast cosine transform. A quarter wave is a
 * whole one on the interval and its mirror image, and a sine is a cosine with every other sign
 * changed.
 */
final class CosineTransform extends WallTransform {
  static {
    FourierBasis.keepToOneThread();
  }

  private final int points;
  private final int[] shifts;
  private final int copies;
  private final DoubleDCT_1D transform;
  private final double[] buffer;

  /** The samples are all the points under each shift in turn, and share each point's weight. */
  CosineTransform(Waves waves, int... shifts) {
    super(waves);
    this.shifts = shifts;
    points = waves.space().points();
    copies = waves.walls().copies() / 2;
    buffer = new double[copies * points];
    transform = new DoubleDCT_1D(buffer.length);
  }

  @Override
  public int samples() {
    return shifts.length * points;
  }

  @Override
  double rootWeight(int sample) {
    return Math.sqrt(1.0 / shifts.length);
  }

  @Override
  public void encode(double[] values, double[] coordinates) {
    Arrays.fill(buffer, 0);
    Walls walls = waves.walls();
    for (int sample = 0; sample < values.length; sample++) {
      int point = sample % points + shifts[sample / points];
      buffer[walls.image(point, points)] += walls.sign(point, points) * values[sample];
    }
    alternateForSines();
    transform.forward(buffer, true);
    double scale = Math.sqrt(copies) / shifts.length;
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
    Walls walls = waves.walls();
    for (int sample = 0; sample < values.length; sample++) {
      int point = sample % points + shifts[sample / points];
      values[sample] = walls.sign(point, points) * buffer[walls.image(point, points)];
    }
  }

  /** Past the end for the sine of no waves, which is zero. */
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
