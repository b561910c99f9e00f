package io.qsweep.mitigation;

import io.qsweep.cost.Calibration;

/** How a test's noise-free value is estimated from circuits that run on noisy hardware. */
public enum Mitigation {
  /** The test as it is measured. */
  NONE(false, false),
  /** The test over the share of a {@link Calibration} that survives. */
  RESCALE(true, false),
  /** The line through the test and its folded form, at no noise (K. Temme et al., 2017). */
  ZNE(false, true),
  /** The same line through the two rescaled values. */
  BOTH(true, true);

  private static final int FOLDS = 3;

  private final boolean rescales;
  private final boolean extrapolates;

  Mitigation(boolean rescales, boolean extrapolates) {
    this.rescales = rescales;
    this.extrapolates = extrapolates;
  }

  /** Whether each test runs with a calibration. */
  public boolean rescales() {
    return rescales;
  }

  /** How often the longest circuit repeats each gate. */
  public int mostFolds() {
    return extrapolates ? FOLDS : 1;
  }

  /** What extrapolating multiplies the variance of a test by, on faultless hardware. */
  public double varianceGain() {
    return extrapolates ? (FOLDS * FOLDS + 1.0) / ((FOLDS - 1) * (FOLDS - 1)) : 1;
  }
}
