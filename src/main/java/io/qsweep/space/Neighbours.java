package io.qsweep.space;

import java.util.Arrays;

/** A function's values along one direction of a grid, which continue past the ends by its walls. */
public final class Neighbours {
  private final Space space;
  private final Direction direction;
  private final Walls walls;
  private final int side;
  private final int stride;

  /** From the first point of a line to its last. */
  private final int span;

  public Neighbours(Space space, Direction direction, Sides walls) {
    this.space = space;
    this.direction = direction;
    this.walls = walls.along(direction);
    side = space.side();
    stride = space.stride(direction);
    span = (side - 1) * stride;
  }

  /** The real point that the one so many points on takes its value from. */
  public int image(int point, int shift) {
    int index = space.index(point, direction);
    return point + (walls.image(index + shift, side) - index) * stride;
  }

  /** What that value is multiplied by. */
  public int sign(int point, int shift) {
    return walls.sign(space.index(point, direction) + shift, side);
  }

  /** Writes each point's value from so many points on. */
  public void shift(double[] u, int points, double[] result) {
    Arrays.setAll(result, i -> at(u, i, points));
  }

  /** Writes the central first difference of {@code u}. */
  public void firstDifference(double[] u, double[] result) {
    double weight = space.line(direction).density() / 2;
    for (int start = 0; start < u.length; start += span + stride) {
      for (int i = start + stride; i < start + span; i++) {
        result[i] = weight * (u[i + stride] - u[i - stride]);
      }
      for (int i = start; i < start + stride; i++) {
        int last = i + span;
        result[i] = weight * (u[i + stride] - before(u, i));
        result[last] = weight * (after(u, last) - u[last - stride]);
      }
    }
  }

  /** Writes the second difference. It subtracts neighbours first, so no large weight rounds. */
  public void secondDifference(double[] u, double[] result) {
    double density = space.line(direction).density();
    double weight = density * density;
    for (int start = 0; start < u.length; start += span + stride) {
      for (int i = start + stride; i < start + span; i++) {
        result[i] = weight * ((u[i + stride] - u[i]) - (u[i] - u[i - stride]));
      }
      for (int i = start; i < start + stride; i++) {
        int last = i + span;
        result[i] = weight * ((u[i + stride] - u[i]) - (u[i] - before(u, i)));
        result[last] = weight * ((after(u, last) - u[last]) - (u[last] - u[last - stride]));
      }
    }
  }

  private double at(double[] u, int point, int shift) {
    return sign(point, shift) * u[image(point, shift)];
  }

  private double before(double[] u, int first) {
    return walls == Walls.PERIODIC ? u[first + span] : walls.leftSign() * u[first];
  }

  private double after(double[] u, int last) {
    return walls == Walls.PERIODIC ? u[last - span] : walls.rightSign() * u[last];
  }
}
