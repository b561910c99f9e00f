package io.qsweep.space;

/** The polynomial c0 + c1 s + c2 s², where s runs from 0 to 1 along an interval. */
public record Quadratic(double c0, double c1, double c2) {
  public static final Quadratic ZERO = new Quadratic(0, 0, 0);

  /**
   * The one of least degree with these values or slopes at the walls. It obeys the walls' rules for
   * ghost points exactly, so a field less it is odd or even about each wall.
   */
  public static Quadratic fitting(Walls walls, double left, double right, double length) {
    return switch (walls) {
      case PERIODIC -> ZERO;
      case VALUES -> new Quadratic(left, right - left, 0);
      case SLOPES -> new Quadratic(0, left * length, (right - left) * length / 2);
      case VALUE_AND_SLOPE -> new Quadratic(left, right * length, 0);
      case SLOPE_AND_VALUE -> new Quadratic(right - left * length, left * length, 0);
    };
  }

  public double at(double s) {
    return c0 + s * (c1 + s * c2);
  }

  /** The derivative of this order by x, which is also its central difference. */
  public Quadratic derivative(int order, double length) {
    return order == 0
        ? this
        : new Quadratic(c1 / length, 2 * c2 / length, 0).derivative(order - 1, length);
  }

  public Quadratic plus(double weight, Quadratic other) {
    return new Quadratic(c0 + weight * other.c0, c1 + weight * other.c1, c2 + weight * other.c2);
  }

  /** -1 for zero. */
  public int degree() {
    return c2 != 0 ? 2 : c1 != 0 ? 1 : c0 != 0 ? 0 : -1;
  }

  /** Adds to each value its mean over the points of a walled grid that the value stands for. */
  public void addTo(double[] values, int points) {
    double merged = (double) points / values.length;
    double spread = (merged * merged - 1) / 12 / points / points;
    for (int i = 0; i < values.length; i++) {
      values[i] += at((i + 0.5) / values.length) + c2 * spread;
    }
  }
}
