package io.qsweep.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** A set of directions, such as those in which a sum is odd about the walls. */
public enum Directions {
  NONE(0),
  X(1),
  Y(2),
  BOTH(3);

  private final int bits;

  Directions(int bits) {
    this.bits = bits;
  }

  /** Those that pass a test. */
  public static Directions where(List<Direction> directions, Predicate<Direction> test) {
    return values()[directions.stream().filter(test).mapToInt(Direction::bit).sum()];
  }

  public boolean has(Direction direction) {
    return direction.isIn(bits);
  }

  public Directions with(Direction direction) {
    return values()[bits | direction.bit()];
  }

  /** Those in just one of the two: where a product is odd, given where its factors are. */
  public Directions times(Directions other) {
    return values()[bits ^ other.bits];
  }

  public List<Directions> subsets() {
    return Arrays.stream(values()).filter(part -> (part.bits & ~bits) == 0).toList();
  }
}
