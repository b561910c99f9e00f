package io.qsweep.measurement;

import io.qsweep.linalg.LinearMap;
import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.Curvature;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Preconditioner;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.SlopeInverse;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A cost function as an optimizer sees it: counted evaluations, and what needs no circuit. */
public abstract class Estimator implements Objective {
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

  /** Starts a minimisation from the states as they are now. */
  public final void prepare(Lengths estimates, double[] start) {
    lengths = estimates;

    prepareTerms();
    recentre(start);
  }

  void prepareTerms() {
    cost.prepareTests();
  }

  @Override
  public boolean gainsByBatches() {
    return false;
  }

  /** Makes these calls, which have so many shots, as a batch. */
  double[] inBatches(long[] shots, IntToDoubleFunction call) {
    return Vectors.of(shots.length, call);
  }

  /** What finds its values with no circuit; null if nothing does. */
  @Nullable ShortCut shortCut() {
    return null;
  }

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
    SlopeInverse slopes = cost.inverse();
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

    @Override
    public double[] slopes(double[] gradient) {
      double[] slopes = new double[gradient.length];
      inverse.transposed().accumulate(gradient, slopes);
      return slopes;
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
    return cost.curvature();
  }

  final void checkShots(long asked) {
    if (asked < 1 || asked > shots) {
      throw new IllegalArgumentException(
          "the optimizer asked for " + asked + " shots; it may take 1 to " + shots);
    }
  }
}
