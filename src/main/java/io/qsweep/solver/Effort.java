package io.qsweep.solver;

import org.jspecify.annotations.Nullable;

/**
 * What a run asked of a quantum computer.
 *
 * @param budgetHits minimisations that their call budget cut off
 * @param totalShots null where the tests are exact; a double because the sum passes 2^63
 * @param circuitQubits the width of the widest circuit, or null where none ran
 * @param circuitCnots the most CNOTs among the circuits of that width
 * @param batches lots of circuits that need not wait for one another; null with no shots, or where
 *     those are drawn without circuits
 * @param qpuSeconds null unless the run has shots, and a device with its three times
 */
public record Effort(
    long costCalls,
    long budgetHits,
    long circuits,
    @Nullable Double totalShots,
    @Nullable Integer circuitQubits,
    @Nullable Long circuitCnots,
    @Nullable Long batches,
    @Nullable Double qpuSeconds) {
  /** On no device. */
  public Effort(
      long costCalls,
      long budgetHits,
      long circuits,
      @Nullable Double totalShots,
      @Nullable Integer circuitQubits,
      @Nullable Long circuitCnots) {
    this(costCalls, budgetHits, circuits, totalShots, circuitQubits, circuitCnots, null, null);
  }
}
