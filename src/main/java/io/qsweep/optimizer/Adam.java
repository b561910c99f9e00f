package io.qsweep.optimizer;

import java.util.random.RandomGenerator;

/**
 * Adam, D. Kingma and J. Ba (2014), on central differences. The rate falls linearly to zero, so the
 * last iterations average the noise.
 */
final class Adam extends Passes {
  private static final Option<Long> ITERATIONS = Option.count("iterations", 40);
  private static final Option<Double> RATE = Option.positive("rate", 0.2);
  private static final Option<Double> BETA1 = Option.fraction("beta1", 0.5);
  private static final Option<Double> BETA2 = Option.fraction("beta2", 0.999);
  private static final Option<Double> STRIDE = Option.positive("stride", 1);

  /** Of the distance: keeps a slope that is only rounding from being scaled up to a full step. */
  private static final double EPSILON = 0.05;

  Adam() {
    super("adam", ITERATIONS, RATE, BETA1, BETA2, STRIDE);
  }

  @Override
  public boolean takesGradients() {
    return true;
  }

  @Override
  boolean isLoosened(Options options, int dimension) {
    return options.get(ITERATIONS) < ITERATIONS.defaultGiven(options);
  }

  @Override
  Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    Probes probes = new Probes(objective);
    long iterations = options.get(ITERATIONS);
    double stride = options.get(STRIDE) * Probes.wideStride(objective);
    double firstRate = options.get(RATE) * objective.distance();
    double epsilon = EPSILON * objective.distance();
    double beta1 = options.get(BETA1);
    double beta2 = options.get(BETA2);
    double[] mean = new double[point.length];
    double[] meanSquare = new double[point.length];
    double meanWeight = 0;
    double squareWeight = 0;
    for (long k = 0; k < iterations && !probes.ranOut(); k++) {
      probes.aimAt(point);
      double[] slopes = probes.slopes(stride);
      for (int j = 0; j < point.length; j++) {
        double slope = slopes[j];
        mean[j] = beta1 * mean[j] + (1 - beta1) * slope;
        meanSquare[j] = beta2 * meanSquare[j] + (1 - beta2) * slope * slope;
      }
      meanWeight = beta1 * meanWeight + (1 - beta1);
      squareWeight = beta2 * squareWeight + (1 - beta2);
      double rate = firstRate * (1 - (double) k / (double) iterations);
      for (int j = 0; j < point.length; j++) {
        point[j] -=
            rate * mean[j] / meanWeight / (Math.sqrt(meanSquare[j] / squareWeight) + epsilon);
      }
    }
    return probes.termination();
  }
}
