package io.qsweep.measurement;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;

/**
 * Exact binomial draws for up to 2^53 trials, in constant expected time; the libraries stop at int.
 *
 * <p>Small means use inversion. The rest use the transformed rejection of W. Hörmann, "The
 * generation of binomial random variates" (1993). Its last test loses all digits near 1e15 trials,
 * so that uses the saddle-point form of C. Loader, "Fast and accurate computation of binomial
 * probabilities" (2000).
 */
final class Binomial {
  private static final double SMALL_MEAN = 10;
  private static final int NEAR_MODE = 15;

  private Binomial() {}

  static long sample(long trials, double p, RandomGenerator random) {
    if (p > 0.5) {
      return trials - sample(trials, 1 - p, random);
    }
    double n = (double) trials;
    return (long) (n * p < SMALL_MEAN ? byInversion(n, p, random) : byRejection(n, p, random));
  }

  private static double byInversion(double n, double p, RandomGenerator random) {
    double odds = p / (1 - p);
    double noneHit = Math.exp(n * Math.log1p(-p));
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

  private static double byRejection(double n, double p, RandomGenerator random) {
    double deviation = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * deviation;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double mode = Math.floor((n + 1) * p);
    double centre = n * p - mode + 0.5;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double k = mode + Math.floor((2 * a / edge + b) * u + centre);
      if (edge >= 0.07 && v * b <= 0.92 * b - 4.2) {
        return k;
      }
      double height = v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b);
      if (k >= 0 && k <= n && isUnderMass(height, k, mode, n, p)) {
        return k;
      }
    }
  }

  /** Whether height ≤ P(k) / P(mode). */
  private static boolean isUnderMass(double height, double k, double mode, double n, double p) {
    double distance = Math.abs(k - mode);
    if (distance <= NEAR_MODE) {
      double rising = 1;
      double falling = 1;
      for (double i = Math.min(k, mode) + 1; i <= Math.max(k, mode); i++) {
        rising *= (n + 1 - i) * p;
        falling *= i * (1 - p);
      }
      return k > mode ? height * falling <= rising : height * rising <= falling;
    }
    double logHeight = Math.log(height);
    double variance = n * p * (1 - p);
    if (distance < variance / 2 - 1) {
      double normal = -distance * distance / (2 * variance);
      double slack =
          distance / variance * (((distance / 3 + 0.625) * distance + 1.0 / 6) / variance + 0.5);
      if (Math.abs(logHeight - normal) > slack) {
        return logHeight < normal;
      }
    }
    return logHeight <= logMass(k, n, p) - logMass(mode, n, p);
  }

  /** The logarithm of P(k). */
  static double logMass(double k, double n, double p) {
    if (k == 0 || k == n) {
      return n * (k == 0 ? Math.log1p(-p) : Math.log(p));
    }
    double excess = Math.fma(-n, p, k);
    return stirlingError(n)
        - stirlingError(k)
        - stirlingError(n - k)
        - deviance(k, excess)
        - deviance(n - k, -excess)
        - 0.5 * Math.log(2 * Math.PI * k * ((n - k) / n));
  }

  /** The logarithm of n! over Stirling's approximation to it. */
  private static double stirlingError(double n) {
    if (n < 30) {
      return Gamma.logGamma(n + 1) - (n + 0.5) * Math.log(n) + n - 0.5 * Math.log(2 * Math.PI);
    }
    double square = n * n;
    return (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - 1 / (1680 * square)) / square) / square) / n;
  }

  /** x log(x / mean) - excess, where excess = x - mean, without cancellation. */
  private static double deviance(double x, double excess) {
    double ratio = excess / (2 * x - excess);
    if (Math.abs(ratio) >= 0.1) {
      return x * Math.log(x / (x - excess)) - excess;
    }
    double sum = excess * ratio;
    double power = 2 * x * ratio;
    for (int odd = 3; odd <= 19; odd += 2) {
      power *= ratio * ratio;
      sum += power / odd;
    }
    return sum;
  }
}
