package io.qsweep.device;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.HadamardCircuit;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A device: what runs a run's circuits. It serves one thread. */
public interface Backend {
  /** A circuit, and how often to run it. */
  record Request(HadamardCircuit circuit, long shots) {}

  /** Of a circuit's shots, {@code count} read this outcome, 0 or 1, on the ancilla. */
  record Readout(long shots, int outcome, long count) {
    /** The estimate of P0 - P1. */
    public double mean() {
      double ifOnes = 1 - 2 * (1 / (double) shots) * (double) count;
      return outcome == 1 ? ifOnes : -ifOnes;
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
