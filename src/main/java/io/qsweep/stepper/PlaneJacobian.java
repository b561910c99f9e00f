package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import io.qsweep.threads.Interruption;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A Jacobian in a plane, whose band would be too wide to factor. With constant weights, transforms
 * invert it. Otherwise they precondition a Krylov method, in turn with alternating directions where
 * they alone are slow.
 */
final class PlaneJacobian implements Jacobian {
  /** Of the residual. Newton's next step takes up what is left. */
  private static final double TOLERANCE = 1e-7;

  /** Of the fields' size. */
  private static final double ROUNDING = 1e-15;

  /** An iteration that leaves more than this share of the residual is slow. */
  private static final double SLOW = 0.4;

  private static final int MOST_ITERATIONS = 2000;

  private static final int MOST_KEPT = 60;

  private final Space space;
  private final List<Sides> walls;
  private final DoubleSupplier size;
  private final boolean splits;
  private final MeanJacobian mean;
  private final double[][] direction;
  private final GridDifferences differences;
  private @Nullable SplitJacobian split;
  private List<Coupling> couplings = List.of();
  private boolean isDirect;

  /** The mean of earlier weights serves until an iteration is slow. */
  private boolean meanIsStale = true;

  private boolean splitIsStale;

  /**
   * {@code size} gives that of the fields, below whose rounding a residual is zero. A constraint
   * has no part that couples no two points, and so never {@code splits}.
   */
  PlaneJacobian(Space space, List<Sides> walls, DoubleSupplier size, boolean splits) {
    this.splits = splits;
    this.space = space;
    this.walls = walls;
    this.size = size;
    mean = new MeanJacobian(space, walls);
    direction = new double[walls.size()][space.points()];
    differences =
        new GridDifferences(
            space,
            walls::get,
            factor -> new Factor(factor.operand(), Stencil.NONE),
            factor -> direction[factor.operand().index()]);
  }

  @Override
  public double factor(List<Coupling> now) {
    couplings = now;
    isDirect = mean.isExactFor(now);
    splitIsStale = true;
    if ((isDirect || meanIsStale) && !mean.factor(now) && isDirect) {
      throw DivergedException.singular();
    }
    meanIsStale = false;
    if (isDirect) {
      return now.stream().mapToDouble(each -> each.stiffness(space)).max().orElse(0);
    }
    now.forEach(each -> differences.valuesOf(each.unknown()));
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void solve(double[][] byField) {
    if (isDirect) {
      mean.solve(byField);
      return;
    }
    double[] residual = joined(byField);

    // In a unit of its own size, its squares neither overflow nor underflow.
    double unit = Math.max(Vectors.largest(residual), Double.MIN_NORMAL);
    Vectors.scale(residual, 1 / unit);
    ConjugateResiduals search = new ConjugateResiduals(residual, residual.length, MOST_KEPT);
    double left = Vectors.norm(residual);
    double enough = Math.max(TOLERANCE * left, ROUNDING * size.getAsDouble() / unit);
    boolean alternates = false;
    for (int taken = 0; !(left <= enough); taken++) {
      Interruption.check();
      if (taken == MOST_ITERATIONS || !Double.isFinite(left)) {
        throw new DivergedException(
            "the Krylov method, which a shorter step would help, found no solution of the implicit stage");
      }
      separate(residual, direction);
      if (splits && alternates && taken % 2 == 1) {
        split().solve(direction);
      } else {
        mean.solve(direction);
      }
      search.take(joined(direction), image());
      double before = left;
      left = Vectors.norm(residual);
      alternates |= left > SLOW * before;
    }

    meanIsStale |= alternates;
    Vectors.scale(search.step, unit);
    separate(search.step, byField);
  }

  private SplitJacobian split() {
    if (split == null) {
      split = new SplitJacobian(space, walls);
    }
    if (splitIsStale) {
      split.factor(couplings);
      splitIsStale = false;
    }
    return split;
  }

  /** That of the direction, under the Jacobian itself. */
  private double[] image() {
    differences.refresh();
    double[] image = new double[direction.length * space.points()];
    for (Coupling each : couplings) {
      each.accumulate(differences.valuesOf(each.unknown()), image, each.field() * space.points());
    }
    return image;
  }

  private double[] joined(double[][] byField) {
    double[] all = new double[byField.length * space.points()];
    for (int field = 0; field < byField.length; field++) {
      System.arraycopy(byField[field], 0, all, field * space.points(), space.points());
    }
    return all;
  }

  private void separate(double[] all, double[][] byField) {
    for (int field = 0; field < byField.length; field++) {
      System.arraycopy(all, field * space.points(), byField[field], 0, space.points());
    }
  }
}
