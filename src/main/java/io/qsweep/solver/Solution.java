package io.qsweep.solver;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Vectors;
import io.qsweep.scheme.States;
import java.util.Arrays;

/**
 * One field at one time, in the form the run held it.
 *
 * @param points the size of the run's grid
 * @param values the grid values, or the 2M+1 coordinates that {@link FourierBasis} describes
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to box; equals and hashCode read the array.
public record Solution(Basis basis, int points, double[] values) {

  /** What the values of a solution are. */
  public enum Basis {
    GRID,
    FOURIER
  }

  /** A copy of a current field. */
  static Solution of(States states, int field) {
    return new Solution(
        states.modes() != null ? Basis.FOURIER : Basis.GRID,
        states.problem().points(),
        states.get(0, field).clone());
  }

  double rootMeanSquare() {
    return Vectors.norm(values) / Math.sqrt(points);
  }

  /** The field at x = i/count, for {@code count} a power of two no larger than the run's grid. */
  public double[] onGrid(int count) {
    if (basis == Basis.FOURIER) {
      return FourierBasis.sample(values, points, count);
    }
    double[] sampled = new double[count];
    Arrays.setAll(sampled, i -> values[i * (points / count)]);
    return sampled;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Solution that
        && basis == that.basis
        && points == that.points
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * points + Arrays.hashCode(values);
  }
}
