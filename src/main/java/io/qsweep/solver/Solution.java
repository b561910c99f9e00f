package io.qsweep.solver;

import io.qsweep.ansatz.Vectors;
import io.qsweep.ansatz.Waves;
import io.qsweep.equation.Problem;
import io.qsweep.scheme.States;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One field at one time, in the form the run held it.
 *
 * @param space the run's grid
 * @param values the grid values, or the 2M+1 coordinates that {@link Waves} describes; between
 *     walls those are followed by the three numbers of the {@link Quadratic} that is added
 * @param imaginary the same for a complex field's imaginary part, or null
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to box; equals and hashCode read the array.
public record Solution(Basis basis, Space space, double[] values, double @Nullable [] imaginary) {
  private static final int LIFT_LENGTH = 3;

  /** What the values of a solution are. */
  public enum Basis {
    GRID(null),
    FOURIER(Walls.PERIODIC),
    SINE(Walls.VALUES),
    COSINE(Walls.SLOPES),
    QUARTER_SINE(Walls.VALUE_AND_SLOPE),
    QUARTER_COSINE(Walls.SLOPE_AND_VALUE);

    private final @Nullable Walls walls;

    Basis(@Nullable Walls walls) {
      this.walls = walls;
    }

    /** Whether its functions are those between walls. */
    public boolean hasWalls() {
      return walls != null && walls != Walls.PERIODIC;
    }

    private static Basis of(Walls walls) {
      return switch (walls) {
        case PERIODIC -> FOURIER;
        case VALUES -> SINE;
        case SLOPES -> COSINE;
        case VALUE_AND_SLOPE -> QUARTER_SINE;
        case SLOPE_AND_VALUE -> QUARTER_COSINE;
      };
    }
  }

  /** A real, periodic field on [0, 1). */
  public Solution(Basis basis, int points, double[] values) {
    this(basis, Space.unit(points), values);
  }

  /** A real field. */
  public Solution(Basis basis, Space space, double[] values) {
    this(basis, space, values, null);
  }

  /** A copy of a current field, given its real part. */
  static Solution of(States states, int field) {
    Problem problem = states.problem();
    Basis basis = states.modes() == null ? Basis.GRID : Basis.of(problem.walls(field));
    int partner = problem.partner(field);
    return new Solution(
        basis,
        problem.space(),
        copy(states, field, basis),
        partner == field ? null : copy(states, partner, basis));
  }

  private static double[] copy(States states, int field, Basis basis) {
    Space space = states.problem().space();
    double[] held = states.get(0, field);
    double[] values = Arrays.copyOf(held, held.length + (basis.hasWalls() ? LIFT_LENGTH : 0));
    if (basis.hasWalls()) {
      Quadratic lift = states.lift(field);
      System.arraycopy(
          new double[] {lift.c0(), lift.c1(), lift.c2()}, 0, values, held.length, LIFT_LENGTH);
    } else if (space.walled()) {
      states.lift(field).addTo(values, space.points());
    }
    return values;
  }

  public int points() {
    return space.points();
  }

  /** Its real part, and then any imaginary part, as real fields. */
  public List<Solution> parts() {
    return imaginary == null
        ? List.of(this)
        : List.of(new Solution(basis, space, values), new Solution(basis, space, imaginary));
  }

  /** Between walls: the same function at another grid's points, where means would add an error. */
  Solution sameSeriesOn(Space other) {
    UnaryOperator<double[]> rescaled =
        held -> {
          double[] moved = held.clone();
          for (int p = 0; p < held.length - LIFT_LENGTH; p++) {
            moved[p] *= Math.sqrt((double) other.points() / points());
          }
          return moved;
        };
    return new Solution(
        basis, other, rescaled.apply(values), imaginary == null ? null : rescaled.apply(imaginary));
  }

  /** Within a factor of 2. */
  double rootMeanSquare() {
    double sum = 0;
    for (Solution part : parts()) {
      // The quadratic is not at right angles to the waves, so their sum is taken on a grid.
      int count =
          basis.hasWalls()
              ? Math.min(points(), 4 * Integer.highestOneBit(values.length))
              : points();
      sum += Vectors.norm(basis.hasWalls() ? part.onGrid(count) : part.values) / Math.sqrt(count);
    }
    return sum;
  }

  /**
   * The real part on a grid of {@code count} points, a power of two no larger than the run's: at
   * the points that it shares, or between walls as the mean over each of its cells.
   */
  public double[] onGrid(int count) {
    if (basis.walls == null) {
      return space.coarsen(values, count);
    }
    int length = values.length - (basis.hasWalls() ? LIFT_LENGTH : 0);
    double[] onGrid =
        Waves.of(space, length / 2, basis.walls).coarsen(Arrays.copyOf(values, length), count);
    if (basis.hasWalls()) {
      new Quadratic(values[length], values[length + 1], values[length + 2]).addTo(onGrid, points());
    }
    return onGrid;
  }

  /** The L1 distance to a solution on the same grid or a finer one, taken on this one's. */
  public double distanceTo(Solution other) {
    return distanceTo(other, points(), Solution::sharedOnGrid);
  }

  /** The largest grids leave no room for a copy. */
  private double[] sharedOnGrid(int count) {
    return basis == Basis.GRID && count == points() ? values : onGrid(count);
  }

  /** The same on this many points, at which {@code sampler} takes each real part. */
  double distanceTo(Solution other, int count, BiFunction<Solution, Integer, double[]> sampler) {
    Function<Solution, double[][]> sampled =
        whole ->
            whole.parts().stream().map(part -> sampler.apply(part, count)).toArray(double[][]::new);
    return ErrorNorms.between(sampled.apply(this), sampled.apply(other), space.withPoints(count))
        .l1();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Solution that
        && basis == that.basis
        && space.equals(that.space)
        && Arrays.equals(values, that.values)
        && Arrays.equals(imaginary, that.imaginary);
  }

  @Override
  public int hashCode() {
    return 31 * space.hashCode() + Arrays.hashCode(values);
  }
}
