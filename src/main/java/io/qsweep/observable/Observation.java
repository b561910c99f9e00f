package io.qsweep.observable;

import org.jspecify.annotations.Nullable;

/**
 * One observable at one recorded time.
 *
 * @param value null where it is not finite
 * @param exact null unless each field that it reads has an exact solution
 */
public record Observation(
    String name, long step, double t, @Nullable Double value, @Nullable Double exact) {}
