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

  /** An estimate of a test's expectation z. {@code perShot} is 1/count. */
  double measure(double z, double count, double perShot) {
    // Counting the rarer outcome keeps a tiny probability exact. Rounding can push |z| past 1.
    double rare = (1 - Math.abs(z)) / 2;
    if (!(rare > 0)) {
      return Math.signum(z);
    }
    double estimate = 1 - 2 * perShot * Binomial.sample(count, rare, random);
    return z < 0 ? -estimate : estimate;
  }

  double normal() {
    return random.nextGaussian();
  }
}
