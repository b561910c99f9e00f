package io.qsweep.equation;

/**
 * An operand under shifts and central differences.
 *
 * @param shift the value at point i is taken from point i + shift
 * @param dx how many first differences apply: 0 or 1
 * @param dxx how many second differences apply
 */
public record Factor(Operand operand, int shift, int dx, int dxx) implements Comparable<Factor> {

  /** The operand itself. */
  public static Factor of(int level, int index) {
    return new Factor(new Operand(level, index), 0, 0, 0);
  }

  public boolean isUnknown() {
    return operand.isUnknown();
  }

  /** The order of the derivative that its differences stand for. */
  public int order() {
    return dx + 2 * dxx;
  }

  public Factor shifted(int points) {
    return new Factor(operand, shift + points, dx, dxx);
  }

  /** The same shifts and differences of this field or coefficient in another state. */
  public Factor atLevel(int level) {
    return new Factor(new Operand(level, operand.index()), shift, dx, dxx);
  }

  @Override
  public int compareTo(Factor other) {
    int order = operand.compareTo(other.operand);
    order = order != 0 ? order : shift - other.shift;
    order = order != 0 ? order : dx - other.dx;
    return order != 0 ? order : dxx - other.dxx;
  }
}
