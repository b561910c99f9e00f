package io.qsweep.algorithm;

import io.qsweep.cost.CircuitShape;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.measurement.RunRandom;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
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
    @Nullable Trace trace) {

  /** With faultless gates and no shots. Nobody reads what it counts. */
  public static Bench ofExactValues() {
    Estimators exact = new Estimators(new Meter(), 0, null, null, new Mitigator(Mitigation.NONE));
    return new Bench(exact, new RunRandom(0), shapes -> {}, null);
  }
}
