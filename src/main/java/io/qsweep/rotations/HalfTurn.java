package io.qsweep.rotations;

/**
 * A circuit's state with one rotation turned further by half a turn. Twice the state's derivative
 * by an angle is the weighted sum of those of the angle.
 *
 * @param by π, or -π
 */
public record HalfTurn(int angle, int rotation, double by, double weight) {}
