package io.qsweep.ansatz;

import io.qsweep.basis.Basis;
import io.qsweep.basis.Points;
import io.qsweep.cost.Preparation;
import io.qsweep.equation.Problem;
import io.qsweep.scheme.Scheme;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import java.util.Optional;

/**
 * An ansatz: the states that a run may hold a function in. It is a value, so equal families share
 * what has been computed for one. The defaults are those of a family that holds grid values. Every
 * circuit of rotations is a {@link CircuitFamily}.
 */
public interface StateFamily {

  /** What a message calls it. */
  String label();

  /** Its size in words, such as "4 layers". */
  default String size() {
    return label();
  }

  /** What a job sets its size by, such as "modes". */
  String sizeAxis();

  /** How many numbers an optimizer moves for one real field. */
  int parameters(Space space);

  /** Its circuits, which all but {@link GridValues} have. */
  Preparation preparation();

  /** What a field's coordinates are the weights of. */
  default Basis basis(Space space, Sides walls) {
    return new Points(space, walls);
  }

  /** A run's coordinates, for one thread. It refuses a scheme that needs circuits it lacks. */
  default Representation represent(Problem problem, Scheme scheme, double finalTime) {
    return new Representation(problem.space());
  }

  /** The family of all sums of its states. */
  default StateFamily span() {
    return GridValues.NONE;
  }

  /** Whether a sum of its states is one too, so that a residual is a polynomial in a point. */
  default boolean isLinear() {
    return equals(span());
  }

  /** Maps a point of several fields to their coordinates. Empty if linear: the two are the same. */
  default Optional<AngleChart> chart(int fields) {
    return Optional.empty();
  }

  /** The directions in which one field's angles move its state. Empty if linear. */
  default Optional<Tangents> tangents() {
    return Optional.empty();
  }

  /** Room for what {@link #fit} finds beside a function's coordinates. */
  default double[] newPoint() {
    return new double[0];
  }

  /** Moves coordinates and their point to those of the nearest state that it finds. */
  default void fit(double[] coordinates, double[] point) {}

  /** A copy of such a point in the terms that a user knows it by. */
  default double[] parametersOf(double[] point) {
    return point.clone();
  }

  /** Whether only more qubits could give it more states. */
  default boolean isFull(Space space) {
    return false;
  }

  /** A linear family whose run, of these steps, shows what this one's loses. */
  default StateFamily richer(
      Problem problem, Scheme scheme, long steps, double dt, double finalTime) {
    return GridValues.NONE;
  }

  /** One whose costs have the same terms, and which takes the least time to fit. */
  default StateFamily quickestToFit() {
    return this;
  }
}
