package io.qsweep.mitigation;

import io.qsweep.cost.Calibration;
import io.qsweep.cost.Overlap;
import org.jspecify.annotations.Nullable;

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

  /** How often the longest circuit repeats each gate. */
  public int mostFolds() {
    return extrapolates ? FOLDS : 1;
  }

  /** How many circuits a test takes. */
  public int circuits() {
    return (rescales ? 2 : 1) * (extrapolates ? 2 : 1);
  }

  /** Runs each of its circuits once, the plain test first. */
  public double estimate(Overlap test, Device device) {
    Calibration calibration = rescales ? test.shape().preparation().calibration(test) : null;
    double plain = rescaled(test, calibration, device, 1);
    return extrapolates
        ? (FOLDS * plain - rescaled(test, calibration, device, FOLDS)) / (FOLDS - 1)
        : plain;
  }

  /** A calibration with no signal left gives nothing to divide by. */
  private static double rescaled(
      Overlap test, @Nullable Calibration calibration, Device device, int folds) {
    double measured = device.run(test, folds);
    if (calibration == null) {
      return measured;
    }
    double survives = device.run(calibration.overlap(), folds) / calibration.value();
    return survives > 0 ? measured / survives : measured;
  }
}
