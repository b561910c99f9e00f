package io.qsweep.equation;

import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.space.Sides;

/**
 * Which coordinates stand for a coefficient, given the walls whose waves hold it.
 *
 * @param fitted the directions in which it is a part of its {@link io.qsweep.basis.EndFit}, and not
 *     its projection
 * @param opposite those of them in which it is the part in the opposite waves
 * @param wide whether it has the run's modes for coefficients, which are more than the fields'
 */
public record Encoding(Sides walls, Directions fitted, Directions opposite, boolean wide) {

  public static Encoding projection(Sides walls) {
    return new Encoding(walls, Directions.NONE, Directions.NONE, false);
  }

  public boolean isProjection() {
    return fitted == Directions.NONE && !wide;
  }

  /** Those whose waves the coordinates are the weights of. */
  public Sides heldIn() {
    return opposite == Directions.NONE
        ? walls
        : walls.differenced(
            new Counts(opposite.has(Direction.X) ? 1 : 0, opposite.has(Direction.Y) ? 1 : 0));
  }
}
