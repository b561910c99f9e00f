package io.qsweep.mitigation;

import io.qsweep.cost.Calibration;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.input.InvalidInputException;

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

  /**
   * How many circuits a test takes, where it reads the ancilla alone and has its own calibration.
   */
  public int circuits() {
    return (rescales ? 2 : 1) * (extrapolates ? 2 : 1);
  }

  /** What extrapolating multiplies the variance of a test by, on faultless hardware. */
  public double varianceGain() {
    return extrapolates ? (FOLDS * FOLDS + 1.0) / ((FOLDS - 1) * (FOLDS - 1)) : 1;
  }

  /** Runs each of its circuits once, the plain test first. */
  public double estimate(Overlap test, Device device) {
    if (test.design() == Design.REGISTER) {
      throw new InvalidInputException(
          "A Device reads the ancilla alone, and this test reads a register too. Use the design paper or compact.");
    }
    Mitigator.Batch atOnce =
        (circuit, shots) -> {
          HadamardCircuit each = (HadamardCircuit) circuit;
          // A signal is the first share less the second, so this one is the value to the bit.
          double[] shares = {device.run(each.overlap(), each.folds()), 0};
          return () -> shares;
        };
    return new Mitigator(this).plan(test, 0, atOnce).get()[0];
  }
}
