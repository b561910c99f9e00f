package io.qsweep.search;

import java.util.Locale;

/** The error of a run that a target bounds. */
public enum Measure {
  L1_MEAN,
  /** Where there is no exact solution, and ideal is the same all along the axis. */
  L1_TO_IDEAL,
  /** Where there is none and ideal changes: l1_to_ideal + l1_truncation + l1_grid. */
  SUM_OF_PARTS,
  /** An observable's distance from its exact value, at the final time. */
  OBSERVABLE,
  /** Where it has none: from the ideal run's value. */
  OBSERVABLE_TO_IDEAL;

  /** As the thresholds table has it. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is read from a run's diagnosis. */
  public boolean needsDiagnosis() {
    return this == L1_TO_IDEAL || this == SUM_OF_PARTS;
  }

  /** Whether it is a distance from the ideal run, and so no error against the truth. */
  public boolean isToIdeal() {
    return this == L1_TO_IDEAL || this == OBSERVABLE_TO_IDEAL;
  }
}
