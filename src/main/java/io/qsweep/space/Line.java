package io.qsweep.space;

/**
 * The points of a grid in one direction.
 *
 * @param walled the points are the middles of their cells; on a periodic line, the left ends
 */
public record Line(double start, double end, int points, boolean walled) {
  private static final double ROUNDING = 1e-12;

  /** The paper's periodic interval, [0, 1). */
  public static Line unit(int points) {
    return new Line(0, 1, points, false);
  }

  public Line withPoints(int count) {
    return new Line(start, end, count, walled);
  }

  public double length() {
    return end - start;
  }

  public double spacing() {
    return length() / points;
  }

  /** One over the spacing. */
  public double density() {
    return points / length();
  }

  /** The place of a point, or of one between two or past an end. */
  public double at(double index) {
    return start + (walled ? index + 0.5 : index) * spacing();
  }

  /** The inverse of {@link #at}. Round a ring it starts again, and past a wall it is NaN. */
  public double indexOf(double place) {
    double along = fraction(place);
    if (!walled) {
      return (along - Math.floor(along)) * points;
    }
    return Math.abs(along - 0.5) <= 0.5 + ROUNDING ? along * points - 0.5 : Double.NaN;
  }

  /** How far along the interval a place is, from 0 to 1. */
  public double fraction(double place) {
    return (place - start) / length();
  }

  /** That of the longest wave that is not constant. */
  public double leastWavenumber() {
    return (walled ? 1 : 2) * Math.PI / length();
  }
}
