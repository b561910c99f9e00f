package io.qsweep.optimizer.parts;

import io.qsweep.linalg.Vectors;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/** The slope of a sum of sinusoids in kθ/2, as a weighted sum of central differences. */
public final class ShiftRule {
  /** With these, a band-limited rule is off by 2e-12 of the steepest sinusoid's slope. */
  private static final int BAND_LIMITED_PAIRS = 8;

  private static final double PHASE_A_SHIFT = 0.4;

  /** By their harmonics, which are negated where there is no period. */
  private static final Map<Integer, ShiftRule> KNOWN = new ConcurrentHashMap<>();

  private final double[] shifts;
  private final double[] weights;

  private ShiftRule(double[] shifts, double[] weights) {
    this.shifts = shifts;
    this.weights = weights;
  }

  /** For k up to {@code harmonics}, which is whole if there is a period. */
  public static ShiftRule of(int harmonics, boolean periodic) {
    if (harmonics < 1) {
      throw new IllegalArgumentException("only a coordinate that turns gates has parameter shifts");
    }
    return KNOWN.computeIfAbsent(
        periodic ? harmonics : -harmonics, key -> key > 0 ? periodic(key) : bandLimited(-key));
  }

  /** For whole k: the exact rule of D. Wierichs, J. Izaac, C. Wang and C. Lin (2022). */
  private static ShiftRule periodic(int harmonics) {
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
  private static ShiftRule bandLimited(int harmonics) {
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

  /** How many values a slope takes. */
  public int calls() {
    return 2 * shifts.length;
  }

  /** Where it takes them, in order. */
  public double[] shifts() {
    return Vectors.of(calls(), k -> k % 2 == 0 ? shifts[k / 2] : -shifts[k / 2]);
  }

  /** From the value at each shift. A difference that is not finite counts for nothing. */
  public double slope(DoubleUnaryOperator value) {
    double slope = 0;
    for (int k = 0; k < shifts.length; k++) {
      double difference =
          (value.applyAsDouble(shifts[k]) - value.applyAsDouble(-shifts[k])) / (2 * shifts[k]);
      slope += Double.isFinite(difference) ? weights[k] * difference : 0;
    }
    return slope;
  }
}
