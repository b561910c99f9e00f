package io.qsweep.diagnosis;

import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.Solution;
import io.qsweep.space.Space;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The {@link Gap} of each field between some recorded solutions and those that it is given. */
final class MeanDistance implements Consumer<List<Solution>> {
  /**
   * On a finer grid, a sample of this many points, or of 16 for each mode of a direction, stands
   * for all.
   */
  private static final int ENOUGH_POINTS = 1 << 12;

  private final List<List<Solution>> recorded;
  private final Map<List<?>, UnaryOperator<double[]>> samplers = new HashMap<>();
  private final double[] distances;
  private final double[] sizes;

  /** The first time that counts: t = 0 only where there is no other. */
  private final int first;

  private int time;

  /** By time from t = 0, and then by field. */
  MeanDistance(List<List<Solution>> recorded) {
    this.recorded = recorded;
    first = Math.min(1, recorded.size() - 1);
    distances = new double[recorded.get(0).size()];
    sizes = new double[distances.length];
  }

  static List<Gap> between(List<List<Solution>> recorded, List<List<Solution>> others) {
    MeanDistance distance = new MeanDistance(recorded);
    others.forEach(distance);
    return distance.gaps();
  }

  /** Takes the fields at the next time, on any grid. */
  @Override
  public void accept(List<Solution> others) {
    for (int field = 0; time >= first && field < distances.length; field++) {
      Solution own = recorded.get(time).get(field);
      Solution other = others.get(field);
      Space space = own.space();
      int longest = space.sideOf(Math.max(own.values().length, other.values().length));
      int count =
          Math.min(
              Math.min(own.points(), other.points()),
              Math.max(space.sideOf(ENOUGH_POINTS), 16 * Integer.highestOneBit(longest)));

      double[][] values = sample(other.hasWalls() ? other.sameSeriesOn(space) : other, count);
      Space sampled = space.withSide(count);
      distances[field] += ErrorNorms.between(sample(own, count), values, sampled).l1();
      sizes[field] += ErrorNorms.l1(values, sampled);
    }
    time++;
  }

  List<Gap> gaps() {
    return IntStream.range(0, distances.length)
        .mapToObj(
            field -> new Gap(distances[field] / (time - first), sizes[field] / (time - first)))
        .toList();
  }

  private double[][] sample(Solution whole, int count) {
    if (whole.basis() == Solution.Basis.GRID) {
      return whole.partsOnGrid(count);
    }
    UnaryOperator<double[]> sampler =
        samplers.computeIfAbsent(
            List.of(whole.bases(), whole.points(), whole.values().length, count),
            unused -> whole.sampler(count));
    return whole.parts().stream()
        .map(part -> sampler.apply(part.values()))
        .toArray(double[][]::new);
  }
}
