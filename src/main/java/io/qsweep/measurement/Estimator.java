package io.qsweep.measurement;

import io.qsweep.linalg.DenseMatrix;
import io.qsweep.linalg.LinearMap;
import io.qsweep.optimizer.Curvature;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Preconditioner;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.SlopeInverse;
import org.jspecify.annotations.Nullable;

/** A cost function as an optimizer sees it: counted evaluations, and what needs no circuit. */
public abstract sealed class Estimator implements Objective
    permits MergedEstimator,
        QuadraticEstimator,
        ResidualEstimator,
        SampledEstimator,
        TermwiseEstimator {
  final CostFunction cost;
  final Meter meter;

  private final long shots;
  private final int degree;
  private Lengths lengths = new Lengths(1, 1, 1, 1);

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
   */
  public static Estimator of(CostFunction cost, Meter meter, @Nullable ShotSampler sampler) {
    if (sampler != null) {
      return new SampledEstimator(cost, meter, sampler);
    }
    return cost.isDiagonal()
        ? new MergedEstimator(cost, meter, 0, false)
        : new TermwiseEstimator(cost, meter, null, null, 0);
  }

  /**
   * Adds up the tests as a backend runs them.
   *
   * @param sampler null for unlimited shots
   * @param claimedShots what the optimizer is told: the sampler's, if there is one
   */
  public static Estimator on(
      Backend backend,
      CostFunction cost,
      Meter meter,
      @Nullable ShotSampler sampler,
      long claimedShots) {
    return new TermwiseEstimator(cost, meter, sampler, backend, claimedShots);
  }

  /**
   * Exact values from the residuals, with the circuits counted as if the tests were added up. On a
   * stiff stage or a fine grid that sum cancels to rounding, and these values do not.
   *
   * @param claimedShots what the optimizer is told; 0, unless it is to act as under noise
   */
  public static Estimator exact(CostFunction cost, Meter meter, long claimedShots) {
    DenseMatrix triangle = cost.residuals.triangle();
    if (triangle != null) {
      return new DenseEstimator(cost, meter, claimedShots, triangle);
    }
    if (cost.isDiagonal()) {
      return new MergedEstimator(cost, meter, claimedShots, true);
    }
    return cost.residuals.isModeByMode()
        ? new SparseEstimator(cost, meter, claimedShots)
        : new ResidualEstimator(cost, meter, claimedShots);
  }

  /** Starts a minimisation from the states as they are now. */
  public final void prepare(Lengths estimates, double[] start) {
    lengths = estimates;
    prepareTerms();
    recentre(start);
  }

  abstract void prepareTerms();

  @Override
  public final double distance() {
    return lengths.distance();
  }

  @Override
  public final double size() {
    return lengths.size();
  }

  @Override
  public final double fieldSize() {
    return lengths.fieldSize();
  }

  @Override
  public final @Nullable Preconditioner preconditioner() {
    SlopeInverse slopes = cost.residuals.inverse();
    return slopes == null ? null : new ToResidual(slopes.inverse(), lengths.residual());
  }

  /** The new coordinates are the change that a move makes to the residual. */
  private record ToResidual(LinearMap inverse, double distance) implements Preconditioner {
    @Override
    public void move(double[] step, double[] point) {
      inverse.accumulate(step, point);
    }

    @Override
    public void moveAlong(int axis, double length, double[] point) {
      inverse.accumulateColumn(axis, length, point);
    }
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
    return cost.residuals.curvature();
  }

  final void checkShots(long asked) {
    if (asked < 1 || asked > shots) {
      throw new IllegalArgumentException(
          "the optimizer asked for " + asked + " shots; it may take 1 to " + shots);
    }
  }
}
