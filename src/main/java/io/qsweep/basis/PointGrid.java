package io.qsweep.basis;

import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Walls;
import java.util.Arrays;

/** Products of states that are held as {@link Points}, taken on those points. */
record PointGrid(int points, boolean isMirrored) implements LineGrid {
  @Override
  public double[] weights() {
    return Vectors.of(isMirrored ? 2 * points : points, i -> isMirrored ? 0.5 : 1);
  }

  @Override
  public Transform transform(Basis basis, Direction direction, int shift) {
    Walls walls = basis.walls().along(direction);
    return !isMirrored && (shift == 0 || walls == Walls.PERIODIC)
        ? new Round(Math.floorMod(shift, points))
        : new Shift(walls, shift, weights());
  }

  /** The points in their order round a ring, from one of them on. */
  private final class Round extends WeightedTransform {
    private final int first;

    Round(int first) {
      super(points, points);
      this.first = first;
    }

    @Override
    public void encode(double[] values, double[] coordinates) {
      System.arraycopy(values, 0, coordinates, first, points - first);
      System.arraycopy(values, points - first, coordinates, 0, first);
    }

    @Override
    public void decode(double[] coordinates, double[] values) {
      System.arraycopy(coordinates, first, values, 0, points - first);
      System.arraycopy(coordinates, 0, values, points - first, first);
    }

    @Override
    public int restLength() {
      return 0;
    }
  }

  /** Each sample is one of the points, or past a wall its mirror image. */
  private final class Shift extends WeightedTransform {
    private final int[] images = new int[samples()];
    private final double[] signs = new double[samples()];
    private final double weight;

    Shift(Walls walls, int shift, double[] weights) {
      super(points, weights.length, weights);
      weight = weights[0];
      for (int i = 0; i < images.length; i++) {
        int point = i < points ? i + shift : i - points - shift;
        images[i] = walls.image(point, points);
        signs[i] = walls.sign(point, points);
      }
    }

    @Override
    public void encode(double[] values, double[] coordinates) {
      Arrays.fill(coordinates, 0);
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
  }
}
