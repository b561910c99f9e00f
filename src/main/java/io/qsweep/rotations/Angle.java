package io.qsweep.rotations;

/**
 * A factor times one parameter, plus an offset, in radians.
 *
 * @param parameter its place among the circuit's, or -1 where the angle is constant
 */
public record Angle(int parameter, double factor, double offset) {
  public static final Angle ZERO = constant(0);

  /** Equal angles get equal numbers, since ids cover them. */
  public Angle {
    parameter = factor == 0 ? -1 : parameter;
    factor = parameter < 0 ? 0 : factor;
    offset += 0.0;
  }

  public static Angle constant(double value) {
    return new Angle(-1, 0, value);
  }

  public static Angle of(int parameter) {
    return new Angle(parameter, 1, 0);
  }

  public boolean isConstant() {
    return parameter < 0;
  }
}
