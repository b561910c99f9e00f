package io.qsweep.measurement;

/** Measures a Hadamard test's ancilla a number of times. */
public final class ShotSampler {
  private final long shots;
  private final RunRandom random;

  /** {@code shots} is what a circuit gets, unless an optimizer asks for fewer. */
  public ShotSampler(long shots, RunRandom random) {
    this.shots = shots;
    this.random = random;
  }

  long shots() {
    return shots;
  }

  /** An estimate of {@code value} from a test whose expectation is value / scale. */
  double measure(double value, double scale, long count) {
    double z = value / scale;
    if (Double.isNaN(z)) {
      return value;
    }
    // Counting the rarer outcome keeps a tiny probability exact. Rounding can push |z| past 1.
    double rare = (1 - Math.abs(z)) / 2;
    double rarer = rare > 0 ? Binomial.sample((double) count, rare, random) : 0;
    return (z < 0 ? -scale : scale) * (1 - 2 * rarer / (double) count);
  }

  double normal() {
    return random.nextGaussian();
  }
}
