package io.qsweep.algorithm;

import io.qsweep.cost.CircuitShape;
import io.qsweep.measurement.Estimators;
import io.qsweep.trace.Trace;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What a run gives its algorithm.
 *
 * @param random for the algorithm's own choices, and not for shots
 * @param beforeUse is shown the kinds of circuit that are about to run, and may refuse them
 * @param trace takes the values that an optimizer sees
 */
public record Bench(
    Estimators estimators,
    RandomGenerator random,
    Consumer<Set<CircuitShape>> beforeUse,
    @Nullable Trace trace) {}
