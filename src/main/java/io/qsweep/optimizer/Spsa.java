package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Simultaneous perturbation stochastic approximation, J. Spall (1992), with his decay rates. The
 * first gain is one over the measured trace of the Hessian, which is stable for any quadratic.
 */
final class Spsa extends Passes {
  private static final Option<Long> ITERATIONS = Option.countOrAuto("iterations");
  private static final Option<Double> GAIN = Option.positive("gain", 1);
  private static final Option<Double> STRIDE = Option.positive("stride", 1);
  private static final Option<Double> GAIN_DECAY = Option.fraction("gain_decay", 0.602);
  private static final Option<Double> STRIDE_DECAY = Option.fraction("stride_decay", 0.101);

  Spsa() {
    super("spsa", ITERATIONS, GAIN, STRIDE, GAIN_DECAY, STRIDE_DECAY);
  }

  @Override
  public boolean usesRandomness() {
    return true;
  }

  @Override
  boolean isLoosened(Options options, int dimension) {
    return options.get(ITERATIONS, Long.MAX_VALUE) < usualIterations(dimension);
  }

  private static long usualIterations(int dimension) {
    return 30L * dimension;
  }

  /**
   * Turning all the angles at once has no exact rule, so the stride balances a bias, which grows as
   * its square, against the noise.
   */
  private static double acrossAngles(Objective objective) {
    return objective.shots() == 0
        ? 1e-2 * objective.distance()
        : objective.size() * StrictMath.pow((double) objective.shots(), -1.0 / 6);
  }

  @Override
  Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    int n = point.length;
    Probes probes = new Probes(objective);
    double alongAxis = options.get(STRIDE) * Probes.wideStride(objective);
    double wide =
        objective.harmonics() > 0 ? options.get(STRIDE) * acrossAngles(objective) : alongAxis;
    probes.aimAt(point);
    double[] bends = probes.together(() -> probes.bends(alongAxis));
    double gain = options.get(GAIN) / Math.abs(Arrays.stream(bends).sum());
    long iterations = options.get(ITERATIONS, usualIterations(n));
    double delay = 1 + (double) iterations / 10;
    double gainDecay = options.get(GAIN_DECAY);
    double strideDecay = options.get(STRIDE_DECAY);
    double[] signs = new double[n];
    double[] ahead = new double[n];
    double[] behind = new double[n];
    for (long k = 0; k < iterations && !probes.ranOut(); k++) {
      double stride = wide / Math.sqrt(n) * Math.pow((double) k + 1, -strideDecay);
      long bits = 0;
      for (int j = 0; j < n; j++, bits >>= 1) {
        bits = j % Long.SIZE == 0 ? random.nextLong() : bits;
        signs[j] = (double) (2 * (bits & 1) - 1);
        ahead[j] = point[j] + stride * signs[j];
        behind[j] = point[j] - stride * signs[j];
      }
      double slope =
          probes.together(() -> probes.value(ahead) - probes.value(behind)) / (2 * stride);
      double step = gain * Math.pow(delay / ((double) k + delay), gainDecay) * slope;
      if (Double.isFinite(step)) {
        Vectors.addScaled(point, -step, signs);
      }
    }
    return probes.termination();
  }
}
