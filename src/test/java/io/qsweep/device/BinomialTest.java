package io.qsweep.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.qsweep.Parts;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.RunRandom;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On another seed, each chi-squared test would raise a false alarm about once in 10,000 times. */
@Tag(Parts.CIRCUITS)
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
      counts[(int) (sample(1_000_000_000_000_000L, 0.49, random) % 16)]++;
    }
    double[] even = new double[16];
    Arrays.fill(even, 1);
    assertThat(new ChiSquareTest().chiSquareTest(even, counts)).isGreaterThan(FALSE_ALARM);
  }

  @Test
  void certainOutcomesAreCertain() {
    RunRandom random = new RunRandom(8);
    assertThat(sample(1_000_000_000_000L, 0, random)).isZero();
    assertThat(sample(1_000_000_000_000L, 1, random)).isEqualTo(1_000_000_000_000L);
    assertThat(Binomial.rarerOutcomes(-1.0000000000000002, 9, random)).isZero();
  }

  /** No draws: each count's probability is that of the normal values which give it. */
  @ParameterizedTest
  @ValueSource(doubles = {10, 10.25, 10.5, 10.75, 11, 13, 20, 50, 399, 400, 20_000})
  void aDrawFromANormalIsWithinItsBoundOfTheExactLaw(double mean) {
    for (double ratio : new double[] {2, 2.05, 2.2, 2.5, 3, 4, 7, 20, 1000}) {
      int trials = (int) Math.ceil(ratio * mean);
      BinomialDistribution exact = new BinomialDistribution(null, trials, mean / trials);
      assertThat(distance(trials, mean / trials, k -> exact.cumulativeProbability((int) k)))
          .as("%d trials", trials)
          .isLessThan(0.0003);
    }
    assertThat(distance(1e15, mean / 1e15, poisson(mean))).isLessThan(0.0003);
  }

  /** A bias would not average out over a run's calls, as noise does. */
  @ParameterizedTest
  @CsvSource({
    "20, 0.5",
    "21, 0.49",
    "100, 0.1",
    "20000, 0.0005",
    "20000, 0.02",
    "800, 0.5",
    "20000, 0.3",
    "1e12, 1e-11"
  })
  void andHasItsMeanAndVariance(double trials, double p) {
    double mean = 0;
    double variance = 0;
    for (long k = 0; k <= Math.min(trials, 2 * trials * p + 50); k++) {
      double mass = atMost(k, trials, p) - atMost(k - 1, trials, p);
      mean += mass * (double) k;
      variance += mass * Math.pow((double) k - trials * p, 2);
    }
    double exact = trials * p * (1 - p);
    assertThat(mean).isCloseTo(trials * p, within(0.0005 * Math.sqrt(exact)));
    assertThat(variance).isCloseTo(exact, withinPercentage(0.1));
  }

  /** A continuous law is furthest from the binomial's on either side of a step. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.1, 0.001})
  void aCountThatSharesANormalDrawIsWithinTheRuleOfIt(double p) {
    int trials = (int) Math.ceil(Binomial.NORMAL_VARIANCE / (p * (1 - p)));
    BinomialDistribution exact = new BinomialDistribution(null, trials, p);
    NormalDistribution normal =
        new NormalDistribution(null, trials * p, Math.sqrt(trials * p * (1 - p)));
    for (int k = (int) (trials * p) - 3000; k < trials * p + 3000; k += 50) {
      assertThat(normal.cumulativeProbability(k))
          .isCloseTo(exact.cumulativeProbability(k), within(0.0005))
          .isCloseTo(exact.cumulativeProbability(k - 1), within(0.0005));
    }
  }

  private static double distance(double trials, double p, LongToDoubleFunction exact) {
    double reach = 6 * Math.sqrt(trials * p);
    return LongStream.rangeClosed(
            (long) Math.max(0, trials * p - reach), (long) (trials * p + reach))
        .mapToDouble(k -> Math.abs(atMost(k, trials, p) - exact.applyAsDouble(k)))
        .max()
        .orElseThrow();
  }

  /** The probability that a draw from a normal is at most k, by bisection on the normal value. */
  private static double atMost(long k, double trials, double p) {
    double low = -6;
    double high = 6;
    while (high - low > 1e-9) {
      double middle = (low + high) / 2;
      if (Binomial.fromNormal(trials, p, middle) <= (double) k) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new NormalDistribution(null, 0, 1).cumulativeProbability(low);
  }

  private static long sample(long trials, double p, RunRandom random) {
    return p > 0.5
        ? trials - sample(trials, 1 - p, random)
        : (long) Binomial.sample((double) trials, p, random);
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
      int found = Arrays.binarySearch(edges, sample(trials, p, random));
      observed[found >= 0 ? found : -found - 1]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(FALSE_ALARM);
  }

  /** The multinomial's means and covariances, with a fifth of the shots discarded. */
  @ParameterizedTest
  @ValueSource(longs = {7, 1000, 1_000_000_000_000_000L})
  void countsOfSeveralOutcomesAreMultinomial(long shots) {
    double[] chances = {0.05, 0.6, 0, 0.15};
    RunRandom random = new RunRandom(shots);
    double[][] scaled = new double[20_000][];
    for (int draw = 0; draw < scaled.length; draw++) {
      long[] counts = Binomial.counts(chances, 0.2, shots, random);
      scaled[draw] =
          Vectors.of(
              4,
              k -> ((double) counts[k] - (double) shots * chances[k]) / Math.sqrt((double) shots));
    }

    RealMatrix covariance = new Covariance(scaled).getCovarianceMatrix();
    for (int i = 0; i < 4; i++) {
      assertThat(StatUtils.mean(MatrixUtils.createRealMatrix(scaled).getColumn(i)))
          .isCloseTo(0, within(0.015));
      for (int j = 0; j < 4; j++) {
        assertThat(covariance.getEntry(i, j))
            .isCloseTo(chances[i] * ((i == j ? 1 : 0) - chances[j]), within(0.01));
      }
    }
  }
}
