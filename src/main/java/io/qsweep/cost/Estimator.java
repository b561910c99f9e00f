package io.qsweep.cost;

import io.qsweep.optimizer.Curvature;
import io.qsweep.optimizer.Objective;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A cost function as an optimizer sees it: counted evaluations, and what needs no circuit. */
public abstract sealed class Estimator implements Objective
    permits MergedEstimator, ResidualEstimator, SampledEstimator, TermwiseEstimator {
  final CostFunction cost;
  final Meter meter;

  private final long shots;
  private final int degree;
  private double distance;
  private double size;

  Estimator(CostFunction cost, Meter meter, long shots) {
    this.cost = cost;
    this.meter = meter;
    this.shots = shots;
    this.degree = cost.degree();
  }

  /**
   * The quickest estimator that adds up the tests.
   *
   * @param sampler null for exact values
   * @param gates what gives a test's expectation, or null for the fast engine
   */
  public static Estimator of(
      CostFunction cost,
      Meter meter,
      @Nullable ShotSampler sampler,
      @Nullable ToDoubleFunction<Overlap> gates) {
    if (gates != null || !cost.isDiagonal()) {
      return new TermwiseEstimator(cost, meter, sampler, gates);
    }
    return sampler == null
        ? new MergedEstimator(cost, meter, false)
        : new SampledEstimator(cost, meter, sampler);
  }

  /**
   * Exact values from the residuals, with the circuits counted as if the tests were added up. On a
   * stiff stage or a fine grid that sum cancels to rounding, and these values do not.
   */
  public static Estimator exact(CostFunction cost, Meter meter) {
    return cost.isDiagonal()
        ? new MergedEstimator(cost, meter, true)
        : new ResidualEstimator(cost, meter);
  }

  /** Starts a minimisation from the states as they are now. */
  public final void prepare(double distance, double size) {
    this.distance = distance;
    this.size = size;
    prepareTerms();
  }

  abstract void prepareTerms();

  @Override
  public final double distance() {
    return distance;
  }

  @Override
  public final double size() {
    return size;
  }

  @Override
  public final int degree() {
    return degree;
  }

  @Override
  public final long shots() {
    return shots;
  }

  @Override
  public final @Nullable Curvature curvature() {
    return cost.curvature();
  }

  final void checkShots(long asked) {
    if (asked < 1 || asked > shots) {
      throw new IllegalArgumentException(
          "the optimizer asked for " + asked + " shots; it may take 1 to " + shots);
    }
  }
}
