package io.qsweep.solver;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Vectors;
import io.qsweep.scheme.States;
import io.qsweep.space.Space;
import java.util.Arrays;

/**
 * One field at one time, in the form the run held it.
 *
 * @param space the run's grid
 * @param values the grid values, or the 2M+1 coordinates that {@link FourierBasis} describes
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to box; equals and hashCode read the array.
public record Solution(Basis basis, Space space, double[] values) {

  /** What the values of a solution are. */
  public enum Basis {
    GRID,
    FOURIER
  }

  /** A field on [0, 1). */
  public Solution(Basis basis, int points, double[] values) {
    this(basis, Space.unit(points), values);
  }

  /** A copy of a current field. */
  static Solution of(States states, int field) {
    return new Solution(
        states.modes() != null ? Basis.FOURIER : Basis.GRID,
        states.problem().space(),
        states.get(0, field).clone());
  }

  public int points() {
    return space.points();
  }

  double rootMeanSquare() {
    return Vectors.norm(values) / Math.sqrt(points());
  }

  /** The field on a grid of {@code count} points, a power of two no larger than the run's. */
  public double[] onGrid(int count) {
    if (basis == Basis.FOURIER) {
      return FourierBasis.sample(values, points(), count);
    }
    double[] sampled = new double[count];
    Arrays.setAll(sampled, i -> values[i * (points() / count)]);
    return sampled;
  }

  /** The L1 distance to a solution on the same grid or a finer one, taken on this one's. */
  public double distanceTo(Solution other) {
    return ErrorNorms.between(onGrid(points()), other.onGrid(points()), space).l1();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Solution that
        && basis == that.basis
        && space.equals(that.space)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * space.hashCode() + Arrays.hashCode(values);
  }
}
