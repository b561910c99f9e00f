package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import java.util.function.Supplier;

/**
 * The gradient at a cost's origin, with the noise of its slopes. Under shots it is now and then
 * measured twice, and the difference shows that noise.
 */
final class NoisyGradient {
  private static final int BETWEEN_REPEATS = 8;

  /** Of the gradient's noise: a gradient that chance could give at a minimum. */
  private static final double BY_CHANCE = 1.2;

  private final Preconditioned cost;
  private final Probes probes;
  private long measured;
  private double slopeNoise;

  NoisyGradient(Preconditioned cost, Probes probes) {
    this.cost = cost;
    this.probes = probes;
  }

  /** {@code stride} is in sizes, and each difference is the mean of {@code repeats}. */
  double[] measure(double stride, long repeats) {
    probes.aimAtOrigin();
    boolean twice = cost.shots() > 0 && !cost.isRound() && measured++ % BETWEEN_REPEATS == 0;
    Supplier<double[]> once = () -> probes.gradient(stride * cost.size(), repeats);
    double[][] both =
        probes.together(() -> new double[][] {once.get(), twice ? once.get() : new double[0]});
    double[] gradient = both[0];
    if (twice) {
      double[] scatter = both[1];
      Vectors.addScaled(scatter, -1, gradient);
      Vectors.addScaled(gradient, 0.5, scatter);
      slopeNoise = Vectors.norm(scatter) / Math.sqrt(2.0 * scatter.length);
    }
    return gradient;
  }

  /** The standard deviation of one slope. */
  double slopeNoise() {
    return slopeNoise;
  }

  /** About that of one value: a slope is the difference of two, over two sizes. */
  double valueNoise() {
    return Math.sqrt(2) * slopeNoise * cost.size();
  }

  boolean isNoise(double[] gradient) {
    return Vectors.norm(gradient) <= BY_CHANCE * slopeNoise * Math.sqrt(gradient.length);
  }
}
