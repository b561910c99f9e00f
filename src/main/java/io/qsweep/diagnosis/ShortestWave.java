package io.qsweep.diagnosis;

import io.qsweep.solver.Solution;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.List;

/** Whether a field has steepened or rung until its grid can no longer hold it. */
final class ShortestWave {
  /** The eighth difference over 256: it keeps the shortest wave, and 6% of one twice as long. */
  private static final double[] FILTER = {1, -8, 28, -56, 70, -56, 28, -8, 1};

  private static final double FILTER_GAIN = 256;

  /** Of the field's variation about its mean. */
  private static final double NOTABLE = 0.005;

  /** Times what the initial data has there, which another check looks at. */
  private static final double GROWN = 5;

  /** Of the field's size: less than this is no feature of it. */
  private static final double FAINT = 1e-6;

  private ShortestWave() {}

  /** Takes a run by recorded time and then by field. */
  static boolean isReached(List<List<Solution>> recorded, int field) {
    double atFirst = Double.NaN;
    for (List<Solution> all : recorded) {
      Solution solution = all.get(field);
      double inShortest = 0;
      double variation = 0;
      for (double[] values : solution.partsOnGrid(solution.points())) {
        double mean = Arrays.stream(values).average().orElse(0);
        for (double value : values) {
          variation += (value - mean) * (value - mean) + FAINT * FAINT * mean * mean;
        }
        inShortest += filteredSquares(values, solution.space());
      }
      if (inShortest > NOTABLE * NOTABLE * variation && inShortest > GROWN * GROWN * atFirst) {
        return true;
      }
      atFirst = Double.isNaN(atFirst) ? inShortest : atFirst;
    }
    return false;
  }

  /** Between walls, of the points that need no ghosts. */
  private static double filteredSquares(double[] values, Space space) {
    double squares = 0;
    for (Direction along : space.directions()) {
      int stride = space.stride(along);
      int last = space.side() - (space.line(along).walled() ? FILTER.length : 1);
      for (int point = 0; point < values.length; point++) {
        int first = space.index(point, along);
        double sum = 0;
        for (int k = 0; first <= last && k < FILTER.length; k++) {
          sum += FILTER[k] * values[point + (((first + k) & (space.side() - 1)) - first) * stride];
        }
        squares += sum * sum;
      }
    }
    return squares / (FILTER_GAIN * FILTER_GAIN);
  }
}
