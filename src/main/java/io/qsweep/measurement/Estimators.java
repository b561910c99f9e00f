package io.qsweep.measurement;

import io.qsweep.device.Backend;
import io.qsweep.linalg.DenseMatrix;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.terms.CostFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a run's costs are evaluated.
 *
 * @param shots what the optimizer is told that a circuit may have; 0 for exact values
 * @param random what shots are drawn from; null gives each circuit's mean, whatever the shots
 * @param device null where a test's value follows from its states' coordinates
 * @param timed whether batches and CNOTs are to be counted even so
 */
public record Estimators(
    Meter meter,
    long shots,
    @Nullable RunRandom random,
    @Nullable Backend device,
    Mitigator mitigator,
    boolean timed) {

  /** For a run that needs no batches counted, unless its device runs them. */
  public Estimators(
      Meter meter,
      long shots,
      @Nullable RunRandom random,
      @Nullable Backend device,
      Mitigator mitigator) {
    this(meter, shots, random, device, mitigator, false);
  }

  /** The quickest that gives these values. {@code plainSum} is {@link Optimizer#takesPlainSum}. */
  public Estimator of(CostFunction cost, boolean plainSum) {
    if (device != null) {
      return new DeviceEstimator(cost, this, device);
    }
    if (random != null) {
      SampledEstimator drawn = new SampledEstimator(cost, meter, shots, random);
      return timed ? new TimedEstimator(drawn) : drawn;
    }
    if (cost.isDiagonal()) {
      return new MergedEstimator(cost, meter, plainSum ? 0 : shots, !plainSum);
    }
    if (plainSum) {
      return new TermwiseEstimator(cost, meter);
    }
    // On a stiff stage or a fine grid the tests' sum cancels to rounding, and the residuals do not.
    if (cost.energy != null) {
      return new QuadraticEstimator.OfEnergy(cost, meter, shots, cost.energy);
    }
    DenseMatrix triangle = cost.residuals.triangle();
    if (triangle != null) {
      return new QuadraticEstimator.Dense(cost, meter, shots, triangle);
    }
    return cost.residuals.isModeByMode()
        ? new QuadraticEstimator.Sparse(cost, meter, shots)
        : new ResidualEstimator(cost, meter, shots);
  }
}
