package io.qsweep.space;

/**
 * How a function continues past the ends of its interval: round the ring, or as its mirror image,
 * negated where the wall holds a value and not where it holds a slope.
 */
public enum Walls {
  PERIODIC(0, 0),
  VALUES(-1, -1),
  SLOPES(1, 1),
  VALUE_AND_SLOPE(-1, 1),
  SLOPE_AND_VALUE(1, -1);

  private final int leftSign;
  private final int rightSign;

  Walls(int leftSign, int rightSign) {
    this.leftSign = leftSign;
    this.rightSign = rightSign;
  }

  public static Walls of(boolean valueOnLeft, boolean valueOnRight) {
    if (valueOnLeft) {
      return valueOnRight ? VALUES : VALUE_AND_SLOPE;
    }
    return valueOnRight ? SLOPE_AND_VALUE : SLOPES;
  }

  /** What the mirror image in the left wall is multiplied by. */
  public int leftSign() {
    return leftSign;
  }

  public int rightSign() {
    return rightSign;
  }

  /** Those of the function's first difference. */
  public Walls differenced() {
    return this == PERIODIC ? this : of(leftSign > 0, rightSign > 0);
  }

  /** Those of a product of two functions between walls. */
  public Walls times(Walls other) {
    return of(leftSign * other.leftSign < 0, rightSign * other.rightSign < 0);
  }

  /** Whether a constant function fits them. */
  public boolean holdConstants() {
    return leftSign >= 0 && rightSign >= 0;
  }

  /** How many lengths of the interval make a period of the continued function. */
  public int copies() {
    return this == PERIODIC ? 1 : leftSign == rightSign ? 2 : 4;
  }

  /** The value at any point, however far past an end. */
  public double at(double[] values, int point) {
    return sign(point, values.length) * values[image(point, values.length)];
  }

  /** The real point that a ghost point takes its value from. */
  public int image(int point, int points) {
    if (point >= 0 && point < points) {
      return point;
    }
    int inPeriod = Math.floorMod(point, this == PERIODIC ? points : 2 * points);
    return inPeriod < points ? inPeriod : 2 * points - 1 - inPeriod;
  }

  /** What that value is multiplied by. */
  public int sign(int point, int points) {
    return switch (this == PERIODIC || (point >= 0 && point < points)
        ? 0
        : Math.floorMod(point, 4 * points) / points) {
      case 1 -> rightSign;
      case 2 -> leftSign * rightSign;
      case 3 -> leftSign;
      default -> 1;
    };
  }
}
