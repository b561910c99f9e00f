package io.qsweep.equation;

/**
 * A function on the grid that a polynomial refers to.
 *
 * @param level which of a time step's states holds it, or {@link #UNKNOWN} or {@link #MEAN}
 * @param index a field's position; coefficients follow the fields
 */
public record Operand(int level, int index) implements Comparable<Operand> {
  /** The level of what is being solved for. It sorts first. */
  public static final int UNKNOWN = -1;

  /** That of an unknown's mean, as a constant function. */
  public static final int MEAN = -2;

  public boolean isUnknown() {
    return level < 0;
  }

  public boolean isMean() {
    return level == MEAN;
  }

  @Override
  public int compareTo(Operand other) {
    return level != other.level ? level - other.level : index - other.index;
  }
}
