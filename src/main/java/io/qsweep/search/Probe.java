package io.qsweep.search;

import io.qsweep.solver.Diagnosis;
import io.qsweep.solver.Status;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a search's seeds did at one value.
 *
 * @param met how many of them met the target
 * @param enough whether that is the share that was asked for
 * @param overTarget the middle seed's error over the target; infinite where it has none
 * @param usage the medians over those that finished
 * @param unmeasured runs that are misses for another reason than their error or a divergence
 * @param target the most error that meets it
 * @param idealError what the runs estimate the ideal run's own error to be; NaN where none does
 * @param anyFinished whether a run reached its final time
 * @param withoutDigit how many met the target, and yet have no correct digit in some field
 * @param truth the value that an observable should have; NaN for a search with none
 */
record Probe(
    double value,
    int met,
    boolean enough,
    double overTarget,
    Usage usage,
    int unmeasured,
    double target,
    double idealError,
    boolean anyFinished,
    int withoutDigit,
    double truth) {
  /** So that 0.7 of 10 seeds is 7. */
  private static final double ROUNDING = 1e-12;

  static Probe of(Search search, double value, List<RunOutcome> runs, @Nullable RunOutcome ideal) {
    Find find = search.question().find();
    double target =
        ideal == null || !search.isRelative()
            ? Objects.requireNonNull(find.error())
            : Objects.requireNonNull(find.within()) * ideal.l1Mean();
    double truth = search.truthAt(value, ideal);
    int met = 0;
    int unmeasured = 0;
    int withoutDigit = 0;
    for (RunOutcome run : runs) {
      double error = search.errorOf(run, truth);
      met += error <= target ? 1 : 0;
      withoutDigit += error <= target && run.relativeError() >= Diagnosis.NO_CORRECT_DIGIT ? 1 : 0;
      unmeasured += Double.isNaN(error) && run.status() != Status.DIVERGED ? 1 : 0;
    }
    List<RunOutcome> finished = runs.stream().filter(run -> run.status() == Status.OK).toList();
    boolean enough = met >= find.success() * runs.size() * (1 - ROUNDING);
    double[] ratios =
        runs.stream()
            .mapToDouble(run -> search.errorOf(run, truth) / target)
            .map(ratio -> Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio)
            .sorted()
            .toArray();
    return new Probe(
        value,
        met,
        enough,
        ratios[ratios.length / 2],
        Usage.median(finished.stream().map(RunOutcome::usage).toList()),
        unmeasured,
        target,
        runs.stream()
            .mapToDouble(RunOutcome::l1OfIdeal)
            .filter(Double::isFinite)
            .findFirst()
            .orElse(Double.NaN),
        !finished.isEmpty(),
        withoutDigit,
        truth);
  }

  /** False where the ideal run gave no error to multiply. */
  boolean hasTarget() {
    return target > 0;
  }
}
