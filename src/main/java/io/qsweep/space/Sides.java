package io.qsweep.space;

import java.util.List;
import java.util.function.Function;

/** A function's walls in each direction. On a line, y counts as periodic. */
public record Sides(Walls x, Walls y) {
  public static final Sides PERIODIC = of(Walls.PERIODIC);
  public static final Sides EVEN = new Sides(Walls.SLOPES, Walls.SLOPES);

  /** On a line. */
  public static Sides of(Walls x) {
    return new Sides(x, Walls.PERIODIC);
  }

  public static Sides of(List<Direction> directions, Function<Direction, Walls> walls) {
    return new Sides(
        walls.apply(Direction.X),
        directions.size() > 1 ? walls.apply(Direction.Y) : Walls.PERIODIC);
  }

  public Walls along(Direction direction) {
    return direction == Direction.X ? x : y;
  }

  public boolean holdConstants() {
    return x.holdConstants() && y.holdConstants();
  }

  /** Those of the function after a first difference in each direction that counts. */
  public Sides differenced(Counts first) {
    return new Sides(first.x() == 0 ? x : x.differenced(), first.y() == 0 ? y : y.differenced());
  }
}
