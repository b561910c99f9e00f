package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.parts.ShiftRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that an optimizer may learn of a cost: counted evaluations, and what needs no circuit. */
public interface Objective {
  /** The cost at a point, with the full number of shots for each circuit. One counted call. */
  default double evaluate(double[] point) {
    return evaluate(point, shots());
  }

  /** The same with 1 to {@link #shots()} shots for each circuit. An exact cost ignores them. */
  double evaluate(double[] point, long shots);

  /**
   * The cost at points that do not depend on one another, each with its shots, and each a counted
   * call. A device runs their circuits together. The values are those that one call after another
   * would give.
   */
  default double[] evaluateAll(List<double[]> points, long[] shots) {
    return Vectors.of(points.size(), i -> evaluate(points.get(i), shots[i]));
  }

  /**
   * The cost a length along one axis from a centre. One counted call. On a circuit, calls that
   * share their centre, or move it only along the axis just tried, are far quicker than any others.
   */
  default double evaluateAlong(double[] centre, int axis, double length, long shots) {
    double[] point = centre.clone();
    point[axis] += length;
    return evaluate(point, shots);
  }

  /**
   * The slope along a coordinate that {@link #harmonics(int) turns gates}, by the parameter-shift
   * rule. It counts as that rule's calls, and has their noise.
   */
  default double slopeAlong(double[] centre, int axis, long shots) {
    return ShiftRule.of(harmonics(axis), isAngle(axis))
        .slope(length -> evaluateAlong(centre, axis, length, shots));
  }

  /** False where a batch is known to be no quicker than its points, and so not worth gathering. */
  default boolean gainsByBatches() {
    return true;
  }

  /** Whether {@link #gradients} can be asked for, as under the register design. */
  default boolean measuresGradients() {
    return false;
  }

  /**
   * The measured gradient at points that do not depend on one another, each with its shots. Each is
   * one counted call, and has the noise of its circuits.
   */
  default List<double[]> gradients(List<double[]> points, long[] shots) {
    throw new IllegalStateException("only design register measures gradients");
  }

  /** The same at one point, with the full number of shots. */
  default double[] gradient(double[] point) {
    return gradients(List.of(point), new long[] {shots()}).get(0);
  }

  /** The most shots for a circuit, or 0 where values are exact. */
  long shots();

  /** Roughly how far the minimiser is from the starting point. Always above 0. */
  double distance();

  /** Roughly how long the minimiser is; at least {@link #distance()}. */
  double size();

  /**
   * The cost's degree as a polynomial in the point: 2 for a quadratic. With angles it is no
   * polynomial, and this is at least 4.
   */
  int degree();

  /** The Hessian, where the scheme alone fixes it; otherwise null. */
  @Nullable Curvature curvature();

  /** Whether a coordinate is the angle of a rotation, in radians. The cost's period in it is 4π. */
  default boolean isAngle(int coordinate) {
    return false;
  }

  /**
   * Along an angle θ, the cost is a constant plus sinusoids in kθ/2 for k from 1 to this. Along a
   * coordinate that turns no gate, it is a polynomial of at most this degree or of 2. It is 0 where
   * there are no angles.
   */
  default int harmonics() {
    return 0;
  }

  /**
   * The same bound for one coordinate, which is lower where others turn more gates. It is 0 for a
   * coordinate that turns none. One that turns gates and is not an {@link #isAngle angle} has no
   * period, and its k need not be whole.
   */
  default int harmonics(int coordinate) {
    return isAngle(coordinate) ? harmonics() : 0;
  }

  /** The cost's degree along a coordinate that turns no gate; at least 2. */
  default int degreeAlongAxis() {
    return harmonics() > 0 ? Math.max(2, harmonics()) : degree();
  }

  /** Coordinates in which a stiff cost is easy to minimise; null where none are known. */
  default @Nullable Preconditioner preconditioner() {
    return null;
  }

  /** Roughly how long the field is, also where a point is only its change. */
  default double fieldSize() {
    return size();
  }

  /**
   * Takes a constant off later values, so that those near this point lose nothing to rounding. It
   * runs no circuit and tells nothing. A minimisation starts centred on its starting point.
   *
   * @return false, with the values as they were, where they are measured or added up test by test
   */
  default boolean recentre(double[] point) {
    return false;
  }
}
