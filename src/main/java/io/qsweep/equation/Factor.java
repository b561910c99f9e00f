package io.qsweep.equation;

import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Stencil;

/** An operand under shifts and central differences. */
public record Factor(Operand operand, Stencil stencil) implements Comparable<Factor> {
  /**
   * Along x alone.
   *
   * @param shift the value at point i is taken from point i + shift
   * @param dx how many first differences apply: 0 or 1
   * @param dxx how many second differences apply
   */
  public Factor(Operand operand, int shift, int dx, int dxx) {
    this(operand, new Stencil(new Counts(shift, 0), new Counts(dx, 0), new Counts(dxx, 0)));
  }

  /** The operand itself. */
  public static Factor of(int level, int index) {
    return new Factor(new Operand(level, index), Stencil.NONE);
  }

  public boolean isUnknown() {
    return operand.isUnknown();
  }

  /** Its shift in each direction. */
  public Counts offset() {
    return stencil.shift();
  }

  /** Its shift along x. */
  public int shift() {
    return offset().x();
  }

  public int dx() {
    return stencil.first().x();
  }

  public int dxx() {
    return stencil.second().x();
  }

  /** The order of the derivative that its differences stand for, over all directions. */
  public int order() {
    return stencil.first().sum() + 2 * stencil.second().sum();
  }

  /** Along x. */
  public Factor shifted(int points) {
    return shifted(Counts.of(Direction.X, points));
  }

  public Factor shifted(Counts points) {
    return new Factor(operand, stencil.shifted(points));
  }

  /** With this many more first and second differences in one direction. */
  public Factor differenced(Direction direction, int firsts, int seconds) {
    return new Factor(operand, stencil.differenced(direction, firsts, seconds));
  }

  /** The same shifts and differences of this field or coefficient in another state. */
  public Factor atLevel(int level) {
    return new Factor(new Operand(level, operand.index()), stencil);
  }

  /** The same of another field or coefficient. */
  public Factor withIndex(int index) {
    return new Factor(new Operand(operand.level(), index), stencil);
  }

  @Override
  public int compareTo(Factor other) {
    int order = operand.compareTo(other.operand);
    return order != 0 ? order : stencil.compareTo(other.stencil);
  }
}
