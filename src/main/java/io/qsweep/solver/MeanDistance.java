package io.qsweep.solver;

import io.qsweep.space.Space;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The mean L1 distance over t > 0 between some recorded solutions and those that it is given. */
final class MeanDistance implements Consumer<Solution> {
  /**
   * On a finer grid, a sample of this many points, or of 16 for each mode of a direction, stands
   * for all.
   */
  private static final int ENOUGH_POINTS = 1 << 12;

  private final List<Solution> recorded;
  private final Map<List<?>, UnaryOperator<double[]>> samplers = new HashMap<>();
  private int time;
  private double sum;

  MeanDistance(List<Solution> recorded) {
    this.recorded = recorded;
  }

  /** Takes the solution at the next time, on the same grid or a finer one. */
  @Override
  public void accept(Solution other) {
    Solution own = recorded.get(time);
    if (time++ > 0) {
      Space space = own.space();
      int longest = space.sideOf(Math.max(own.values().length, other.values().length));
      int count =
          Math.min(
              own.points(),
              Math.max(space.sideOf(ENOUGH_POINTS), 16 * Integer.highestOneBit(longest)));
      sum +=
          own.distanceTo(other.hasWalls() ? other.sameSeriesOn(space) : other, count, this::sample);
    }
  }

  double mean() {
    return sum / (time - 1);
  }

  private double[] sample(Solution solution, int count) {
    return samplers
        .computeIfAbsent(
            List.of(solution.bases(), solution.points(), solution.values().length, count),
            unused -> solution.sampler(count))
        .apply(solution.values());
  }
}
