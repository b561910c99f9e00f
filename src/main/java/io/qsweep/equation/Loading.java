package io.qsweep.equation;

import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;

/**
 * Which coordinates stand for a coefficient, given the walls whose waves hold it.
 *
 * @param fitted the set of directions in which it is a part of its {@link io.qsweep.basis.EndFit},
 *     and not its projection
 * @param opposite those of them in which it is the part in the opposite waves
 * @param wide whether it has the run's modes for coefficients, which are more than the fields'
 */
public record Loading(Sides walls, int fitted, int opposite, boolean wide) {
  /** In the fields' modes. */
  public Loading(Sides walls, int fitted, int opposite) {
    this(walls, fitted, opposite, false);
  }

  public static Loading projection(Sides walls) {
    return new Loading(walls, 0, 0);
  }

  public boolean isProjection() {
    return fitted == 0 && !wide;
  }

  /** Those whose waves the coordinates are the weights of. */
  public Sides heldIn() {
    return opposite == 0
        ? walls
        : walls.differenced(new Counts(opposite & Direction.X.bit(), opposite & Direction.Y.bit()));
  }
}
