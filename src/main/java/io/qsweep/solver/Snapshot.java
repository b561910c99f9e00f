package io.qsweep.solver;

import org.jspecify.annotations.Nullable;

/**
 * One field at one recorded time.
 *
 * @param error null where the field has no exact solution
 * @param costCalls the run's cost calls so far, or null for a method that makes none
 */
public record Snapshot(
    String field,
    long step,
    double t,
    Solution solution,
    @Nullable ErrorNorms error,
    @Nullable Long costCalls) {}
