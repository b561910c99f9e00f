package io.qsweep.ansatz;

import io.qsweep.space.Walls;
import java.util.Arrays;

/** Products of states that are held as {@link Points}, taken on those points. */
record PointGrid(int points, int directions) implements ProductGrid {
  @Override
  public int samples() {
    return directions * points;
  }

  @Override
  public Transform transform(Basis basis, int shift) {
    return new Shift(basis.walls(), shift);
  }

  @Override
  public void weigh(double[] product) {
    Vectors.scale(product, 1.0 / directions);
  }

  /** Each sample is one of the points, or past a wall its mirror image. */
  private final class Shift implements Transform {
    private final int[] images = new int[samples()];
    private final double[] signs = new double[samples()];

    Shift(Walls walls, int shift) {
      for (int i = 0; i < images.length; i++) {
        int point = i < points ? i + shift : i - points - shift;
        images[i] = walls.image(point, points);
        signs[i] = walls.sign(point, points);
      }
    }

    @Override
    public int length() {
      return points;
    }

    @Override
    public int samples() {
      return PointGrid.this.samples();
    }

    @Override
    public void encode(double[] values, double[] coordinates) {
      Arrays.fill(coordinates, 0);
      double weight = 1.0 / directions;
      for (int i = 0; i < images.length; i++) {
        coordinates[images[i]] += weight * signs[i] * values[i];
      }
    }

    @Override
    public void decode(double[] coordinates, double[] values) {
      for (int i = 0; i < images.length; i++) {
        values[i] = signs[i] * coordinates[images[i]];
      }
    }

    @Override
    public int restLength() {
      return 0;
    }

    @Override
    public void split(double[] values, double[] coordinates, double[] rest) {
      encode(values, coordinates);
    }

    @Override
    public void join(double[] coordinates, double[] rest, int restStart, double[] values) {
      decode(coordinates, values);
    }
  }
}
