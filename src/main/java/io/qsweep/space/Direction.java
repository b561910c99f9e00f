package io.qsweep.space;

import java.util.List;

/** One of a space's lines. */
public enum Direction {
  X(0, "x", "left", "right"),
  Y(1, "y", "bottom", "top");

  private static final List<Direction> OF_A_LINE = List.of(X);
  private static final List<Direction> OF_A_PLANE = List.of(X, Y);

  private final int index;
  private final String variable;
  private final String lowWall;
  private final String highWall;

  Direction(int index, String variable, String lowWall, String highWall) {
    this.index = index;
    this.variable = variable;
    this.lowWall = lowWall;
    this.highWall = highWall;
  }

  /** Those of a list that has an entry for x, and perhaps one for y. */
  public static List<Direction> of(List<?> byDirection) {
    return byDirection.size() == 1 ? OF_A_LINE : OF_A_PLANE;
  }

  /** Its entry in such a list. */
  public <T> T in(List<T> byDirection) {
    return byDirection.get(index);
  }

  public Direction other() {
    return this == X ? Y : X;
  }

  /** What stands for it in a set of directions. */
  public int bit() {
    return 1 << index;
  }

  public boolean isIn(int set) {
    return (set & bit()) != 0;
  }

  public String variable() {
    return variable;
  }

  /** The names of its walls, the lower first. */
  public List<String> walls() {
    return List.of(lowWall, highWall);
  }
}
