package io.qsweep.equation;

/** How many modes hold a coefficient that multiplies a field. */
public enum Fit {
  /** As many as a field has. */
  NARROW,
  /** More. */
  WIDE,
  /** All of the grid's, which hold it exactly. */
  WHOLE;

  /** Of a coefficient's modes beside a field's, on a grid of this side. */
  public static Fit of(int modes, int ofFields, int side) {
    return modes == ofFields ? NARROW : 2 * modes == side ? WHOLE : WIDE;
  }
}
