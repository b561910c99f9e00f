package io.qsweep.space;

/** The points of a run's grid, from which its basis, differences and norms follow. */
public record Space(double start, double end, int points) {
  /** The paper's interval, [0, 1). */
  public static Space unit(int points) {
    return new Space(0, 1, points);
  }

  public Space withPoints(int count) {
    return new Space(start, end, count);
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

  /** The place of a point, or of one between two. */
  public double x(double index) {
    return start + index * spacing();
  }

  /** That of the longest wave that is not constant. */
  public double leastWavenumber() {
    return 2 * Math.PI / length();
  }

  /** Writes the central first difference of {@code u}. */
  public void firstDifference(double[] u, double[] result) {
    int last = points - 1;
    double weight = density() / 2;
    result[0] = weight * (u[1] - u[last]);
    for (int i = 1; i < last; i++) {
      result[i] = weight * (u[i + 1] - u[i - 1]);
    }
    result[last] = weight * (u[0] - u[last - 1]);
  }

  /** Writes the second difference. It subtracts neighbours first, so no large weight rounds. */
  public void secondDifference(double[] u, double[] result) {
    int last = points - 1;
    double weight = density() * density();
    result[0] = weight * ((u[1] - u[0]) - (u[0] - u[last]));
    for (int i = 1; i < last; i++) {
      result[i] = weight * ((u[i + 1] - u[i]) - (u[i] - u[i - 1]));
    }
    result[last] = weight * ((u[0] - u[last]) - (u[last] - u[last - 1]));
  }
}
