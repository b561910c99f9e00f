package io.qsweep.benchmarks;

import io.qsweep.optimizer.Curvature;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Preconditioner;
import io.qsweep.optimizer.Termination;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A built-in optimizer with its defaults, told less of a cost on Fourier modes than it could be.
 */
public final class Handicapped implements Optimizer {
  static final String NAME = "handicapped";

  // These are no options, so that a run keeps its id, and its random numbers, under each handicap.
  private static Optimizer inner = Optimizers.named("newton");
  private static UnaryOperator<Objective> handicap = UnaryOperator.identity();

  /** For all the runs that follow. */
  static void choose(String optimizer, UnaryOperator<Objective> told) {
    inner = Optimizers.named(optimizer);
    handicap = told;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    return inner.minimize(handicap.apply(objective), point, Options.of(inner, Map.of()), random);
  }

  /**
   * A cost whose distance is multiplied by a factor, with the lengths that include it.
   *
   * @param curved whether the curvature and the preconditioner are passed on
   */
  record Told(Objective cost, double factor, boolean curved) implements Objective {
    @Override
    public double evaluate(double[] point) {
      return cost.evaluate(point);
    }

    @Override
    public double evaluate(double[] point, long shots) {
      return cost.evaluate(point, shots);
    }

    @Override
    public long shots() {
      return cost.shots();
    }

    @Override
    public double distance() {
      return factor * cost.distance();
    }

    @Override
    public double size() {
      return cost.size() + (factor - 1) * cost.distance();
    }

    @Override
    public double fieldSize() {
      return cost.fieldSize() + (factor - 1) * cost.distance();
    }

    @Override
    public int degree() {
      return cost.degree();
    }

    @Override
    public @Nullable Curvature curvature() {
      return curved ? cost.curvature() : null;
    }

    @Override
    public @Nullable Preconditioner preconditioner() {
      Preconditioner offered = cost.preconditioner();
      return offered == null || !curved ? null : new Scaled(offered, factor * offered.distance());
    }

    @Override
    public boolean recentre(double[] point) {
      return cost.recentre(point);
    }
  }

  private record Scaled(Preconditioner coordinates, double distance) implements Preconditioner {
    @Override
    public void move(double[] step, double[] point) {
      coordinates.move(step, point);
    }

    @Override
    public void moveAlong(int axis, double length, double[] point) {
      coordinates.moveAlong(axis, length, point);
    }
  }
}
