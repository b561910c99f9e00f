package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;

/**
 * A change of coordinates, known without a circuit, that makes a cost about equally curved in all
 * directions. Where {@link Objective#curvature} is known, it makes the Hessian exactly twice the
 * identity.
 */
public interface Preconditioner {
  /** Adds to {@code point} the move that {@code step}, in the new coordinates, stands for. */
  void move(double[] step, double[] point);

  /** The same for a step along one of the new axes, in time that does not grow with the point. */
  void moveAlong(int axis, double length, double[] point);

  /** Takes a gradient by the point to that by the new coordinates. */
  default double[] slopes(double[] gradient) {
    return Vectors.of(
        gradient.length,
        axis -> {
          double[] move = new double[gradient.length];
          moveAlong(axis, 1, move);
          return Vectors.dot(move, gradient);
        });
  }

  /** Roughly how far the minimiser is from the starting point, in the new coordinates. */
  double distance();
}
