package io.qsweep.measurement;

/**
 * What the norms of known states say about a minimisation.
 *
 * @param distance about how far the minimiser is from the starting point
 * @param residual about how long the residual is there, which on a stiff stage is far more
 * @param size about how long the minimiser is
 * @param fieldSize about how long the new field is
 */
public record Lengths(double distance, double residual, double size, double fieldSize) {}
