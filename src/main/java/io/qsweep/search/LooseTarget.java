package io.qsweep.search;

import io.qsweep.diagnosis.IdleErrors;
import io.qsweep.input.Numbers;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunTimeEstimate;
import org.jspecify.annotations.Nullable;

/** Tells when a target would be met without solving anything. */
final class LooseTarget {
  /** An ideal run that is expected to take less is repeated even where no seed has finished. */
  private static final double QUICK_SECONDS = 10;

  private LooseTarget() {}

  /** Null unless a field that never moves, or is zero, meets the probe's target. */
  static @Nullable String doubt(Search search, Probe probe) {
    if (search.question().find().observable() != null) {
      return Math.abs(probe.truth()) <= probe.target()
          ? "a value of zero meets this target too, so lower error"
          : null;
    }
    IdleErrors errors = probe.hasTarget() ? idleErrors(search, probe) : null;
    if (errors == null || errors.least() > probe.target()) {
      return null;
    }
    String moves = errors.zero() > probe.target() ? "never moves" : "never moves, or is zero,";
    return "a field that "
        + (errors.still() > probe.target() ? "is zero" : moves)
        + " meets this target too, with an error of "
        + Numbers.rounded(errors.least(), 2)
        + " against "
        + Numbers.rounded(probe.target(), 2)
        + (search.needsIdealRuns()
            ? ", so lower within or make ideal more accurate"
            : ", so lower error");
  }

  private static @Nullable IdleErrors idleErrors(Search search, Probe probe) {
    RunSpec ideal = search.idealAt(probe.value());
    if (search.measure() == Measure.L1_MEAN) {
      return IdleErrors.fromExact(ideal, probe.target());
    }
    // An ideal run that misses the target itself cannot stand for the solution.
    boolean trusted =
        search.measure() == Measure.L1_TO_IDEAL || !(probe.idealError() > probe.target());
    // This runs on the driver, where no timeout would end it.
    boolean affordable = probe.anyFinished() || RunTimeEstimate.seconds(ideal) < QUICK_SECONDS;
    return trusted && affordable ? IdleErrors.fromIdeal(ideal, probe.target()) : null;
  }
}
