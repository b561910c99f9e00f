package io.qsweep.space;

import java.util.function.IntToDoubleFunction;

/**
 * The points of a run's grid, from which its basis, differences and norms follow.
 *
 * @param walled the points are the middles of their cells; on a periodic grid, the left ends
 */
public record Space(double start, double end, int points, boolean walled) {
  /** The paper's periodic interval, [0, 1). */
  public static Space unit(int points) {
    return new Space(0, 1, points, false);
  }

  public Space withPoints(int count) {
    return new Space(start, end, count, walled);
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
  public double x(double index) {
    return start + (walled ? index + 0.5 : index) * spacing();
  }

  /** How far along the interval a place is, from 0 to 1. */
  public double fraction(double x) {
    return (x - start) / length();
  }

  /** That of the longest wave that is not constant. */
  public double leastWavenumber() {
    return (walled ? 1 : 2) * Math.PI / length();
  }

  /**
   * Values on a finer grid, on one of {@code count} points: those it shares, or its cells' means.
   */
  public double[] coarsen(double[] values, int count) {
    return coarsen(i -> values[i], values.length, count);
  }

  /** The same for {@code length} values that are read where they lie. */
  public double[] coarsen(IntToDoubleFunction values, int length, int count) {
    int stride = length / count;
    int merged = walled ? stride : 1;
    double[] coarse = new double[count];
    for (int i = 0; i < count; i++) {
      double sum = values.applyAsDouble(i * stride);
      for (int j = 1; j < merged; j++) {
        sum += values.applyAsDouble(i * stride + j);
      }
      coarse[i] = sum / merged;
    }
    return coarse;
  }

  /** Writes the central first difference of {@code u}. */
  public void firstDifference(double[] u, Walls walls, double[] result) {
    int last = points - 1;
    double weight = density() / 2;
    result[0] = weight * (u[1] - walls.at(u, -1));
    for (int i = 1; i < last; i++) {
      result[i] = weight * (u[i + 1] - u[i - 1]);
    }
    result[last] = weight * (walls.at(u, points) - u[last - 1]);
  }

  /** Writes the second difference. It subtracts neighbours first, so no large weight rounds. */
  public void secondDifference(double[] u, Walls walls, double[] result) {
    int last = points - 1;
    double weight = density() * density();
    result[0] = weight * ((u[1] - u[0]) - (u[0] - walls.at(u, -1)));
    for (int i = 1; i < last; i++) {
      result[i] = weight * ((u[i + 1] - u[i]) - (u[i] - u[i - 1]));
    }
    result[last] = weight * ((walls.at(u, points) - u[last]) - (u[last] - u[last - 1]));
  }
}
