package io.qsweep.solver;

import org.jspecify.annotations.Nullable;

/**
 * What a run asked of a quantum computer.
 *
 * @param budgetHits minimisations that their call budget cut off
 * @param totalShots null where the tests are exact; a double because the sum passes 2^63
 * @param circuitQubits the width of the widest circuit, or null where none ran
 * @param circuitCnots the most CNOTs among the circuits of that width
 */
public record Effort(
    long costCalls,
    long budgetHits,
    long circuits,
    @Nullable Double totalShots,
    @Nullable Integer circuitQubits,
    @Nullable Long circuitCnots) {}
