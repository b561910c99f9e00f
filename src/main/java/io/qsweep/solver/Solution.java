package io.qsweep.solver;

import io.qsweep.basis.Waves;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One field at one time, in the form the run held it.
 *
 * @param bases what the values are, in each direction
 * @param space the run's grid
 * @param values the grid values, or the weights of the 2M+1 functions that {@link
 *     io.qsweep.basis.LineWaves} describes, or in a plane of their products; x runs fastest. On a
 *     line between walls the three numbers of the {@link Quadratic} that is added follow.
 * @param imaginary the same for a complex field's imaginary part, or null
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to box; equals and hashCode read the array.
public record Solution(
    List<Basis> bases, Space space, double[] values, double @Nullable [] imaginary) {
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

    /** The waves between these walls. */
    public static Basis of(Walls walls) {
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
    this(List.of(basis), Space.unit(points), values);
  }

  /** A real field. */
  public Solution(List<Basis> bases, Space space, double[] values) {
    this(bases, space, values, null);
  }

  /** That of x. */
  public Basis basis() {
    return bases.get(0);
  }

  /** In each direction. */
  public int points() {
    return space.side();
  }

  /** Whether it is a series of waves between walls, in any direction. */
  public boolean hasWalls() {
    return basis() != Basis.GRID && space.walled();
  }

  private boolean hasLift() {
    return hasWalls() && !space.isPlane();
  }

  private int lengthWithoutLift() {
    return values.length - (hasLift() ? LIFT_LENGTH : 0);
  }

  /** Its real part, and then any imaginary part, as real fields. */
  public List<Solution> parts() {
    return imaginary == null
        ? List.of(this)
        : List.of(new Solution(bases, space, values), new Solution(bases, space, imaginary));
  }

  /** Between walls: the same function at another grid's points, where means would add an error. */
  public Solution sameSeriesOn(Space other) {
    UnaryOperator<double[]> rescaled =
        held -> {
          double[] moved = held.clone();
          for (int p = 0; p < lengthWithoutLift(); p++) {
            moved[p] *= Math.sqrt((double) other.points() / space.points());
          }
          return moved;
        };
    return new Solution(
        bases, other, rescaled.apply(values), imaginary == null ? null : rescaled.apply(imaginary));
  }

  /** Within a factor of 2. */
  public double rootMeanSquare() {
    double sum = 0;
    for (Solution part : parts()) {
      // The quadratic is not at right angles to the waves, so their sum is taken on a grid.
      int count = Math.min(points(), 4 * Integer.highestOneBit(values.length));
      double[] sampled = hasLift() ? part.onGrid(count) : part.values;
      sum += Vectors.norm(sampled) / Math.sqrt(hasLift() ? sampled.length : space.points());
    }
    return sum;
  }

  /**
   * The real part on a grid of {@code count} points in each direction, a power of two no larger
   * than the run's: at the points that it shares, or between walls as the mean over each of its
   * cells.
   */
  public double[] onGrid(int count) {
    return sampler(count).apply(values);
  }

  /** What {@link #onGrid} does to the values, for any solution of this form. */
  public UnaryOperator<double[]> sampler(int count) {
    if (basis() == Basis.GRID) {
      return held -> space.coarsen(held, count);
    }
    int length = lengthWithoutLift();
    Sides walls =
        Sides.of(space.directions(), along -> Objects.requireNonNull(along.in(bases).walls));
    UnaryOperator<double[]> series =
        Waves.of(space, space.sideOf(length) / 2, walls).coarsening(count);
    if (!hasLift()) {
      return series;
    }
    return held -> {
      double[] onGrid = series.apply(Arrays.copyOf(held, length));
      new Quadratic(held[length], held[length + 1], held[length + 2]).addTo(onGrid, points());
      return onGrid;
    };
  }

  /** The L1 distance to a solution on the same grid or a finer one, taken on this one's. */
  public double distanceTo(Solution other) {
    return distanceTo(other, points());
  }

  /** The same on this many points in each direction. */
  public double distanceTo(Solution other, int count) {
    return ErrorNorms.between(partsOnGrid(count), other.partsOnGrid(count), space.withSide(count))
        .l1();
  }

  /** Each of {@link #parts} as by {@link #onGrid}, to be read only. */
  public double[][] partsOnGrid(int count) {
    // The largest grids leave no room for a copy.
    boolean isHeld = basis() == Basis.GRID && count == points();
    return parts().stream()
        .map(part -> isHeld ? part.values : part.onGrid(count))
        .toArray(double[][]::new);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Solution that
        && bases.equals(that.bases)
        && space.equals(that.space)
        && Arrays.equals(values, that.values)
        && Arrays.equals(imaginary, that.imaginary);
  }

  @Override
  public int hashCode() {
    return 31 * space.hashCode() + Arrays.hashCode(values);
  }
}
