package io.qsweep.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chi-squared tests. On another seed, each would raise a false alarm once in 10,000 times. */
class BinomialTest {
  private static final int DRAWS = 400_000;
  private static final double FALSE_ALARM = 1e-4;

  @ParameterizedTest
  @CsvSource({
    "1, 0.3",
    "2, 0.5",
    "19, 0.5",
    "20, 0.5",
    "21, 0.52",
    "100, 0.099",
    "100, 0.101",
    "100, 0.97",
    "1000, 0.2",
    "20000, 0.5",
    "20000, 0.9993",
    "20000, 1e-5",
    "1000000, 0.31",
    "2000000000, 1e-7"
  })
  void matchesCommonsMath(int trials, double p) {
    BinomialDistribution exact = new BinomialDistribution(null, trials, p);
    assertFits(trials, p, k -> exact.cumulativeProbability((int) k));
  }

  /** The distance to the Poisson law is at most p, far below what these draws resolve. */
  @ParameterizedTest
  @CsvSource({"1e11, 0.5", "1e12, 9", "1e12, 11", "1e15, 3", "1e15, 40", "1e15, 30000"})
  void rareOutcomesArePoissonAtBothEnds(double trials, double mean) {
    long n = (long) trials;
    assertFits(n, mean / trials, poisson(mean));
    double nearOne = 1 - mean / trials;
    LongToDoubleFunction misses = poisson(trials * (1 - nearOne));
    assertFits(n, nearOne, k -> 1 - misses.applyAsDouble(n - k - 1));
  }

  /** The distance to the normal law is below 1/sigma, again far below what these draws resolve. */
  @ParameterizedTest
  @CsvSource({"1e10, 0.5", "1e12, 0.123", "1e15, 0.5", "1e15, 0.999999", "1e15, 1e-6"})
  void largeCountsAreNormal(double trials, double p) {
    NormalDistribution normal = new NormalDistribution(null, 0, Math.sqrt(trials * p * (1 - p)));
    assertFits((long) trials, p, k -> normal.cumulativeProbability((double) k - trials * p + 0.5));
  }

  @Test
  void lastDigitsAreUniformAtTheLimit() {
    RunRandom random = new RunRandom(7);
    long[] counts = new long[16];
    for (int i = 0; i < DRAWS; i++) {
      counts[(int) (Binomial.sample(1_000_000_000_000_000L, 0.49, random) % 16)]++;
    }
    double[] even = new double[16];
    Arrays.fill(even, 1);
    assertThat(new ChiSquareTest().chiSquareTest(even, counts)).isGreaterThan(FALSE_ALARM);
  }

  @Test
  void certainOutcomesAreCertain() {
    RunRandom random = new RunRandom(8);
    assertThat(Binomial.sample(1_000_000_000_000L, 0, random)).isZero();
    assertThat(Binomial.sample(1_000_000_000_000L, 1, random)).isEqualTo(1_000_000_000_000L);
    assertThat(new ShotSampler(9, random).measure(-2.0000000000000004, 2, 9)).isEqualTo(-2);
  }

  @Test
  void logMassKeepsItsDigits() {
    BinomialDistribution exact = new BinomialDistribution(null, 500, 0.3);
    for (int k = 0; k <= 500; k += 5) {
      assertThat(Binomial.logMass(k, 500, 0.3)).isCloseTo(exact.logProbability(k), within(1e-10));
    }
    // Two standard deviations out, a normal density has fallen by exp(-2).
    double drop = Binomial.logMass(5e13 + 1e7, 1e14, 0.5) - Binomial.logMass(5e13, 1e14, 0.5);
    assertThat(drop).isCloseTo(-2, within(1e-9));
  }

  private static LongToDoubleFunction poisson(double mean) {
    PoissonDistribution law = new PoissonDistribution(null, mean, 1e-12, 1_000_000);
    return k -> law.cumulativeProbability((int) k);
  }

  /** Bins are an eighth of a deviation wide, or single counts, out to tails of 5e-5. */
  private static void assertFits(long trials, double p, LongToDoubleFunction cumulative) {
    double mean = (double) trials * p;
    double deviation = Math.sqrt(mean * (1 - p));
    long[] edges =
        IntStream.rangeClosed(-40, 40)
            .mapToLong(i -> (long) Math.floor(mean + i * deviation / 8))
            .distinct()
            .filter(
                k -> k >= 0 && k < trials && Math.abs(cumulative.applyAsDouble(k) - 0.5) < 0.49995)
            .toArray();
    double[] expected = new double[edges.length + 1];
    double below = 0;
    for (int bin = 0; bin < expected.length; bin++) {
      expected[bin] = (bin < edges.length ? cumulative.applyAsDouble(edges[bin]) : 1) - below;
      below += expected[bin];
    }
    long[] observed = new long[expected.length];
    RunRandom random = new RunRandom(6);
    for (int i = 0; i < DRAWS; i++) {
      int found = Arrays.binarySearch(edges, Binomial.sample(trials, p, random));
      observed[found >= 0 ? found : -found - 1]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(FALSE_ALARM);
  }
}
