package io.qsweep.optimizer;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A minimiser. Implementations are found with {@link java.util.ServiceLoader}. One instance serves
 * many runs at once, so it keeps no state between minimisations.
 */
public interface Optimizer {
  /** What a job file calls it. */
  String name();

  /** What a job file may set. An option whose default depends on another comes after it. */
  default List<Option<?>> options() {
    return List.of(Option.MAX_CALLS);
  }

  /** Whether it draws random numbers. If not, seeds make no extra runs of an exact cost. */
  default boolean usesRandomness() {
    return true;
  }

  /**
   * Whether exact values must be the plain sum of the tests, rounding and all. That is for
   * reproducing another program; otherwise they are computed so that nothing cancels.
   */
  default boolean takesPlainSum(Options options) {
    return false;
  }

  /**
   * Whether it uses {@link Objective#gradients} where there are any. Design register needs that.
   */
  default boolean takesGradients() {
    return false;
  }

  /** About what a minimisation over so many coordinates takes, with or without shot noise. */
  default Workload workload(Options options, int dimension, boolean sampled) {
    return Workload.usual(dimension, sampled);
  }

  /**
   * Moves {@code point} from the starting point to the best estimate of the minimiser, within
   * {@link Options#maxCalls} evaluations. All randomness must come from {@code random}.
   */
  Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random);
}
