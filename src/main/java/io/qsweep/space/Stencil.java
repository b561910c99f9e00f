package io.qsweep.space;

/**
 * Shifts and central differences, in each direction.
 *
 * @param shift the value at a point is taken from this many points on
 * @param first how many first differences apply: 0 or 1
 * @param second how many second differences apply
 */
public record Stencil(Counts shift, Counts first, Counts second) implements Comparable<Stencil> {
  public static final Stencil NONE = new Stencil(Counts.ZERO, Counts.ZERO, Counts.ZERO);

  /** Those of the derivatives that its differences stand for. */
  public Counts orders() {
    return first.plus(second).plus(second);
  }

  /** How many points off it reads. */
  public Counts reach() {
    return new Counts(Math.abs(shift.x()), Math.abs(shift.y())).plus(first).plus(second);
  }

  public Stencil shifted(Counts points) {
    return points.isZero() ? this : new Stencil(shift.plus(points), first, second);
  }

  /** With this many more first and second differences in one direction. */
  public Stencil differenced(Direction direction, int firsts, int seconds) {
    Counts moreFirsts = first.plus(Counts.of(direction, firsts));
    return new Stencil(shift, moreFirsts, second.plus(Counts.of(direction, seconds)));
  }

  /** What is left to apply once the other has been. */
  public Stencil after(Stencil other) {
    return new Stencil(
        shift.minus(other.shift), first.minus(other.first), second.minus(other.second));
  }

  /** Whether it reads other points in this direction. */
  public boolean moves(Direction direction) {
    return shift.along(direction) != 0 || first.along(direction) + second.along(direction) > 0;
  }

  @Override
  public int compareTo(Stencil other) {
    int order = shift.compareTo(other.shift);
    order = order != 0 ? order : first.compareTo(other.first);
    return order != 0 ? order : second.compareTo(other.second);
  }
}
