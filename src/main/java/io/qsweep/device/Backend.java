package io.qsweep.device;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.Experiment;
import io.qsweep.linalg.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A device: what runs a run's circuits. It serves one thread. */
public interface Backend {
  /** A circuit, and how often to run it. */
  record Request(Experiment circuit, long shots) {}

  /** How many of a circuit's shots gave each outcome of its measurement. It discarded the rest. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  record Readout(long shots, long[] counts) {
    public double[] shares() {
      return Vectors.of(counts.length, outcome -> (double) counts[outcome] / (double) shots);
    }
  }

  /**
   * Runs circuits that need not wait for one another, and gives their counts in the same order.
   *
   * @param random where a simulator's randomness must come from
   */
  List<Readout> run(List<Request> batch, RandomGenerator random);

  /** Why it cannot run such a circuit, and the fix. It completes "has a circuit ...". */
  default Optional<String> refusal(CircuitShape shape) {
    return Optional.empty();
  }
}
