package io.qsweep.device;

import java.util.random.RandomGenerator;

/**
 * Binomial draws for up to 2^53 trials, in constant expected time; the libraries stop at int.
 *
 * <p>Small means are drawn exactly, by inversion. The rest are a normal draw with the skewness and
 * kurtosis terms of E. Cornish and R. Fisher (1938), rounded. Its distribution function is within
 * 0.0003 of the binomial's at every mean.
 */
public final class Binomial {
  /** From this variance, a count differs from its normal law by under 0.0005 in probability. */
  public static final double NORMAL_VARIANCE = 1e6;

  /** The least mean of the rarer outcome that is drawn from a normal. */
  private static final double NEAR_NORMAL = 10;

  /** From this mean on, the kurtosis term would change the variance by under 0.1%. */
  private static final double SKEWNESS_SERVES = 400;

  /** Below this, five terms of the series give log(1 - p) to rounding. */
  private static final double SERIES_BELOW = 1e-3;

  private Binomial() {}

  /**
   * How many shots of a test with expectation z give its rarer outcome, which is 1 unless z is
   * negative. Counting that one keeps a tiny probability exact.
   */
  public static double rarerOutcomes(double z, double shots, RandomGenerator random) {
    double rare = (1 - Math.abs(z)) / 2;
    // Rounding can push |z| past 1.
    return rare > 0 ? sample(shots, rare, random) : Math.max(rare, 0);
  }

  /** What those shots make of z. The caller keeps one over their number, which saves a division. */
  public static double estimate(double z, double shots, double perShot, RandomGenerator random) {
    double size = 1 - 2 * perShot * rarerOutcomes(z, shots, random);
    return z < 0 ? -size : size;
  }

  /**
   * A multinomial draw, as one binomial draw for each outcome among the shots that are left. Those
   * with the chance {@code discarded} have none. Rounding can push a chance below zero.
   */
  static long[] counts(double[] chances, double discarded, long shots, RandomGenerator random) {
    // Sums from the end keep a tiny probability exact.
    double[] fromHere = new double[chances.length + 1];
    fromHere[chances.length] = Math.max(0, discarded);
    for (int k = chances.length - 1; k >= 0; k--) {
      fromHere[k] = fromHere[k + 1] + Math.max(0, chances[k]);
    }
    long[] counts = new long[chances.length];
    long left = shots;
    for (int k = 0; k < counts.length && left > 0; k++) {
      double rare = Math.min(chances[k], fromHere[k + 1]) / fromHere[k];
      long rarer = rare > 0 ? (long) sample((double) left, rare, random) : 0;
      counts[k] = chances[k] < fromHere[k + 1] ? rarer : left - rarer;
      left -= counts[k];
    }
    return counts;
  }

  /** How many of n trials succeed, each with a probability p of at most a half. */
  static double sample(double n, double p, RandomGenerator random) {
    return n * p < NEAR_NORMAL
        ? byInversion(n, p, random)
        : fromNormal(n, p, random.nextGaussian());
  }

  /** The count that is as far into its distribution as w is into the standard normal one. */
  static double fromNormal(double n, double p, double w) {
    double mean = n * p;
    double spread = p * (1 - p);
    double deviation = Math.sqrt(n * spread);
    double skewness = (2 + 2 * p + (1 - 2 * p) * (w * w)) * (1.0 / 6);
    double kurtosis =
        mean < SKEWNESS_SERVES
            ? w * (14 * spread - 2 - (1 + 2 * spread) * (w * w)) / (72 * deviation)
            : 0;
    double count = Math.floor(mean + skewness + kurtosis + deviation * w);
    return count < 0 ? 0 : count > n ? n : count;
  }

  private static double byInversion(double n, double p, RandomGenerator random) {
    double odds = p / (1 - p);
    double noneHit = Math.exp(n * logOfMiss(p));
    while (true) {
      double u = random.nextDouble();
      double mass = noneHit;
      // The masses reach zero before u does only by rounding; then draw again.
      for (int k = 0; mass > 0; k++) {
        if (u < mass) {
          return k;
        }
        u -= mass;
        mass *= odds * (n - k) / (k + 1);
      }
    }
  }

  /** Java's log1p is a native call, which would take longer than the rest of a draw. */
  private static double logOfMiss(double p) {
    return p < SERIES_BELOW
        ? -p * (1 + p * (1.0 / 2 + p * (1.0 / 3 + p * (1.0 / 4 + p * (1.0 / 5)))))
        : Math.log(1 - p);
  }
}
