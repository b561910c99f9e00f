package io.qsweep.measurement;

import java.util.Arrays;
import java.util.List;

/** A batch of points, seen from the centre that most of them differ from in one coordinate. */
final class Star {
  /** Fewer have no majority, and gain nothing by a centre. */
  static final int LEAST_POINTS = 3;

  final double[] centre;

  /**
   * Each coordinate is the one that most points have, if any is: the vote of R. Boyer and J. Moore
   * (1981).
   */
  Star(List<double[]> points) {
    centre = points.get(0).clone();
    int[] lead = new int[centre.length];
    for (double[] point : points) {
      for (int j = 0; j < centre.length; j++) {
        centre[j] = lead[j] == 0 ? point[j] : centre[j];
        lead[j] += point[j] == centre[j] ? 1 : -1;
      }
    }
  }

  /** The one coordinate in which a point differs from the centre; otherwise -1. */
  int axisOf(double[] point) {
    int axis = Arrays.mismatch(point, centre);
    int end = point.length;
    return axis >= 0 && Arrays.equals(point, axis + 1, end, centre, axis + 1, end) ? axis : -1;
  }
}
