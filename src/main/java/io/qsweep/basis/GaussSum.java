package io.qsweep.basis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Gauss's rule for a sum over evenly spaced points: a few places and weights that give it, to
 * rounding, for any waves up to some frequency. Their number does not grow with the points. They
 * come from the recurrence of the discrete Chebyshev polynomials, by Golub and Welsch's method.
 */
final class GaussSum {
  /** Finding a panel's rule is cubic in its nodes, so more waves take more panels. */
  private static final int MOST_IN_A_PANEL = 128;

  private static final Map<List<Integer>, GaussSum> PANELS = new ConcurrentHashMap<>();

  /** Counted from the first point. */
  final double[] places;

  final double[] weights;

  private GaussSum(int count) {
    places = new double[count];
    weights = new double[count];
  }

  /** For up to this many half waves on the points, which are a power of two. */
  static GaussSum of(int points, int halfWaves) {
    int panels = panels(halfWaves);
    int count = nodes(halfWaves, panels);
    GaussSum sum = new GaussSum(Math.min(points, panels * count));
    if (sum.places.length == points) {
      Arrays.setAll(sum.places, i -> i);
      Arrays.fill(sum.weights, 1);
      return sum;
    }
    int width = points / panels;
    GaussSum panel = PANELS.computeIfAbsent(List.of(width, count), unused -> panel(width, count));
    for (int i = 0; i < sum.places.length; i++) {
      int firstOfPanel = i / count * width;
      sum.places[i] = firstOfPanel + panel.places[i % count];
      sum.weights[i] = panel.weights[i % count];
    }
    return sum;
  }

  private static int panels(int halfWaves) {
    int panels = 1;
    while (nodes(halfWaves, panels) > MOST_IN_A_PANEL) {
      panels *= 2;
    }
    return panels;
  }

  /** Half the degree at which the highest wave's Chebyshev series has fallen to rounding. */
  private static int nodes(int halfWaves, int panels) {
    double frequency = Math.PI / 2 * halfWaves / panels;
    return (int) Math.ceil(frequency / 2 + 5 * StrictMath.cbrt(frequency)) + 1;
  }

  private static GaussSum panel(int points, int count) {
    double[] offDiagonal = new double[count - 1];
    for (int k = 1; k < count; k++) {
      double share = (double) k / points;
      offDiagonal[k - 1] = k / 2.0 * Math.sqrt((1 - share * share) / (4.0 * k * k - 1));
    }
    EigenDecomposition eigen = new EigenDecomposition(new double[count], offDiagonal);
    GaussSum panel = new GaussSum(count);
    for (int i = 0; i < count; i++) {
      double first = eigen.getEigenvector(i).getEntry(0);
      panel.places[i] = (points - 1) / 2.0 + points * eigen.getRealEigenvalue(i);
      panel.weights[i] = points * first * first;
    }
    return panel;
  }
}
