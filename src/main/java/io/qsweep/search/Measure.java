package io.qsweep.search;

import io.qsweep.solver.Method;
import java.util.Locale;

/** The error of a run that a target bounds. */
public enum Measure {
  L1_MEAN,
  /** Where there is no exact solution, and ideal is the same all along the axis. */
  L1_TO_IDEAL,
  /** Where there is none and ideal changes: l1_to_ideal + l1_truncation + l1_grid. */
  SUM_OF_PARTS;

  /** As the thresholds table has it. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is read from a run's diagnosis. */
  public boolean needsDiagnosis() {
    return this != L1_MEAN;
  }

  /** NaN where the run lacks it. */
  double of(RunOutcome outcome, Method method) {
    return switch (this) {
      case L1_MEAN -> outcome.l1Mean();
      case L1_TO_IDEAL -> outcome.l1ToIdeal();
      case SUM_OF_PARTS -> (method == Method.IDEAL ? 0 : outcome.l1ToIdeal()) + outcome.l1OfIdeal();
    };
  }
}
