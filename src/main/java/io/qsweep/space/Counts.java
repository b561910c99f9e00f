package io.qsweep.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** A whole number for each direction, such as the points of a shift. On a line, y has 0. */
public record Counts(int x, int y) implements Comparable<Counts> {
  public static final Counts ZERO = new Counts(0, 0);

  /** In one direction alone. */
  public static Counts of(Direction direction, int count) {
    return direction == Direction.X ? new Counts(count, 0) : new Counts(0, count);
  }

  public static Counts of(List<Direction> directions, ToIntFunction<Direction> count) {
    return new Counts(
        count.applyAsInt(Direction.X), directions.size() > 1 ? count.applyAsInt(Direction.Y) : 0);
  }

  public int along(Direction direction) {
    return direction == Direction.X ? x : y;
  }

  public int sum() {
    return x + y;
  }

  public boolean isZero() {
    return x == 0 && y == 0;
  }

  public Counts plus(Counts other) {
    return other.isZero() ? this : new Counts(x + other.x, y + other.y);
  }

  /** All that are no further from zero than this, in each direction. */
  public List<Counts> within() {
    List<Counts> all = new ArrayList<>();
    for (int j = -y; j <= y; j++) {
      for (int i = -x; i <= x; i++) {
        all.add(new Counts(i, j));
      }
    }
    return all;
  }

  public Counts negated() {
    return ZERO.minus(this);
  }

  public Counts minus(Counts other) {
    return other.isZero() ? this : new Counts(x - other.x, y - other.y);
  }

  @Override
  public int compareTo(Counts other) {
    return x != other.x ? x - other.x : y - other.y;
  }
}
