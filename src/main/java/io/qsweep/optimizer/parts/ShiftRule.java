package io.qsweep.optimizer.parts;

import io.qsweep.linalg.Vectors;

/** The slope of a sum of sinusoids in kθ/2, as a weighted sum of central differences. */
public final class ShiftRule {
  /** With these, a band-limited rule is off by 2e-12 of the steepest sinusoid's slope. */
  private static final int BAND_LIMITED_PAIRS = 8;

  private static final double PHASE_A_SHIFT = 0.4;

  private final double[] shifts;
  private final double[] weights;

  private ShiftRule(double[] shifts, double[] weights) {
    this.shifts = shifts;
    this.weights = weights;
  }

  /** For whole k: the exact rule of D. Wierichs, J. Izaac, C. Wang and C. Lin (2022). */
  public static ShiftRule periodic(int harmonics) {
    double[] shifts = Vectors.of(harmonics, k -> (2 * k + 1) * Math.PI / harmonics);
    return new ShiftRule(
        shifts,
        Vectors.of(
            harmonics,
            k -> {
              double sine = StrictMath.sin(shifts[k] / 4);
              return (k % 2 == 0 ? 1 : -1) * shifts[k] / (4 * harmonics * sine * sine);
            }));
  }

  /** For any k up to a bound, where no rule is exact: differences of high order. */
  public static ShiftRule bandLimited(int harmonics) {
    return new ShiftRule(
        Vectors.of(BAND_LIMITED_PAIRS, k -> (k + 1) * 2 * PHASE_A_SHIFT / harmonics),
        Vectors.of(BAND_LIMITED_PAIRS, k -> extrapolated(k + 1, BAND_LIMITED_PAIRS, 1)));
  }

  /**
   * A share of the weight of the central difference at k strides, of 1 to {@code pairs}. Together
   * they take the differences, as a polynomial in the squared stride, to zero.
   */
  public static double extrapolated(int k, int pairs, double share) {
    double weight = share;
    for (int other = 1; other <= pairs; other++) {
      weight *= other == k ? 1 : (double) (other * other) / (other * other - k * k);
    }
    return weight;
  }

  public int pairs() {
    return shifts.length;
  }

  public double shift(int pair) {
    return shifts[pair];
  }

  public double weight(int pair) {
    return weights[pair];
  }
}
