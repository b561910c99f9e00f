package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Simultaneous perturbation stochastic approximation, J. Spall (1992), with his decay rates. The
 * first gain is one over the measured trace of the Hessian, which is stable for any quadratic.
 */
final class Spsa implements Optimizer {
  private static final Option<Long> ITERATIONS = Option.countOrAuto("iterations");
  private static final Option<Double> GAIN = Option.positive("gain", 1);
  private static final Option<Double> STRIDE = Option.positive("stride", 1);
  private static final Option<Double> GAIN_DECAY = Option.fraction("gain_decay", 0.602);
  private static final Option<Double> STRIDE_DECAY = Option.fraction("stride_decay", 0.101);

  @Override
  public String name() {
    return "spsa";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        ITERATIONS, GAIN, STRIDE, GAIN_DECAY, STRIDE_DECAY, Passes.OPTION, Option.MAX_CALLS);
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    boolean loosened = options.get(ITERATIONS, Long.MAX_VALUE) < usualIterations(point.length);
    return Passes.minimize(
        objective, point, options, loosened, (cost, step) -> pass(cost, step, options, random));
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

  private static Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    int n = point.length;
    Probes probes = new Probes(objective);
    double alongAxis = options.get(STRIDE) * Probes.wideStride(objective);
    double wide =
        objective.harmonics() > 0 ? options.get(STRIDE) * acrossAngles(objective) : alongAxis;
    probes.aimAt(point);
    double gain = options.get(GAIN) / Math.abs(Arrays.stream(probes.bends(alongAxis)).sum());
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
      double slope = (probes.value(ahead) - probes.value(behind)) / (2 * stride);
      double step = gain * Math.pow(delay / ((double) k + delay), gainDecay) * slope;
      if (Double.isFinite(step)) {
        Vectors.addScaled(point, -step, signs);
      }
    }
    return probes.termination();
  }
}
