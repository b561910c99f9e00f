package io.qsweep.solver;

import io.qsweep.threads.SharedCache;
import java.util.List;

/**
 * What all the runs of one problem, grid, scheme and ansatz are measured against.
 *
 * @param ideal the ideal run's primary field at each recorded time; empty if that run diverges
 * @param truncation its mean distance from a run with more modes, or from the classical one for
 *     layers; infinite if that one diverges
 * @param grid its error as a run of half the spacing and step shows it; infinite likewise
 */
record Reference(List<Solution> ideal, double truncation, double grid) {
  private static final SharedCache<Reference> RECENT =
      new SharedCache<>(64L << 20, Reference::bytes);

  /** At second order, halving the steps removes three quarters of the error. */
  private static final double RICHARDSON = 4.0 / 3;

  /** The reference of a run that is not classical. */
  static Reference of(RunResult result) {
    RunSpec setting = result.spec().withModesUsed().method(Method.IDEAL).build();
    return RECENT.get(setting, () -> compute(result));
  }

  private static Reference compute(RunResult result) {
    Variations variations = new Variations(result.spec());
    List<Solution> ideal =
        result.spec().method() == Method.IDEAL ? result.primary() : variations.ideal();
    if (ideal.isEmpty()) {
      return new Reference(ideal, Double.NaN, Double.POSITIVE_INFINITY);
    }
    return new Reference(
        ideal,
        variations.distanceToRicherAnsatz(ideal),
        RICHARDSON * variations.distanceToFinerGrid(ideal));
  }

  /** The mean distance of a run of this setting from the ideal one. */
  double distanceOf(RunResult result) {
    MeanDistance distance = new MeanDistance(ideal);
    result.primary().forEach(distance);
    return distance.mean();
  }

  private long bytes() {
    return ideal.stream().mapToLong(each -> 48 + (long) Double.BYTES * each.values().length).sum();
  }
}
