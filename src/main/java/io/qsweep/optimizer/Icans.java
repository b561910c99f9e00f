package io.qsweep.optimizer;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.random.RandomGenerator;

/**
 * iCANS1, J. Kübler, A. Arrasmith, L. Cincio and P. Coles, "An adaptive optimizer for
 * measurement-frugal variational algorithms" (2020): gradient descent that gives each slope the
 * shots with the best expected gain a shot. A call returns only a mean, so each slope is measured
 * in two halves, whose difference estimates its variance.
 */
final class Icans extends Passes {
  private static final Option<Long> ITERATIONS = Option.count("iterations", 20);
  private static final Option<Double> RATE =
      Option.real("rate", 0.5, rate -> rate > 0 && rate < 2, "above 0 and below 2");
  private static final Option<Double> MEMORY = Option.fraction("memory", 0.5);
  private static final Option<Long> MIN_SHOTS = Option.countOrAuto("min_shots");
  private static final Option<Double> STRIDE = Option.positive("stride", 1);

  Icans() {
    super("icans", ITERATIONS, RATE, MEMORY, MIN_SHOTS, STRIDE);
  }

  @Override
  boolean isLoosened(Options options, int dimension) {
    return options.get(ITERATIONS) < ITERATIONS.defaultGiven(options);
  }

  @Override
  Termination pass(
      Preconditioned objective, double[] point, Options options, RandomGenerator random) {
    int n = point.length;
    Probes probes = new Probes(objective);
    double stride = options.get(STRIDE) * Probes.wideStride(objective);
    probes.aimAt(point);
    double[] alongAxes = probes.together(() -> probes.bends(stride));
    DoubleSummaryStatistics bends = Arrays.stream(alongAxes).map(Math::abs).summaryStatistics();
    // Many angles pull the same way. Under shots, where no pass is taken back, a quarter of the
    // trace keeps the default rate stable even so.
    boolean wary = objective.harmonics() > 0 && objective.shots() > 0;
    double lipschitz = Math.max(bends.getMax(), wary ? bends.getSum() / 4 : 0);
    if (!(lipschitz > 0)) {
      return probes.termination();
    }
    double rate = options.get(RATE);
    double memory = options.get(MEMORY);
    long most = objective.shots();
    long fewest = Math.min(most, options.get(MIN_SHOTS, Math.max(1, most / 100)));
    long[] shots = new long[n];
    Arrays.fill(shots, fewest);
    double[] slopes = new double[n];
    double[] meanSlope = new double[n];
    double[] meanVariance = new double[n];
    double weight = 0;
    for (long left = options.get(ITERATIONS); left > 0 && !probes.ranOut(); left--) {
      probes.aimAt(point);
      weight = memory * weight + (1 - memory);
      int halves = most == 0 ? 1 : 2;
      double[] measured =
          probes.each(halves * n, k -> probes.slope(k / halves, stride, shots[k / halves]));
      double bestGain = Double.NEGATIVE_INFINITY;
      long ceiling = most;
      for (int j = 0; j < n; j++) {
        double first = measured[halves * j];
        double second = measured[halves * j + halves - 1];
        slopes[j] = (first + second) / 2;
        // The variance that this slope would have with one shot in each half.
        double variance = (double) shots[j] * (first - second) * (first - second) / 4;
        meanSlope[j] = memory * meanSlope[j] + (1 - memory) * slopes[j];
        meanVariance[j] = memory * meanVariance[j] + (1 - memory) * variance;
        double signal = (meanSlope[j] / weight) * (meanSlope[j] / weight);
        double noise = meanVariance[j] / weight;
        double wanted = Math.max(1, Math.ceil(2 * rate / (2 - rate) * noise / signal));
        double gain = ((1 - rate / 2) * signal - rate / 2 * noise / wanted) / wanted;
        shots[j] = (long) wanted;
        if (gain > bestGain) {
          bestGain = gain;
          ceiling = Math.min(most, shots[j]);
        }
      }
      for (int j = 0; j < n; j++) {
        point[j] -= rate / lipschitz * slopes[j];
        shots[j] = Math.max(fewest, Math.min(ceiling, shots[j]));
      }
    }
    return probes.termination();
  }
}
