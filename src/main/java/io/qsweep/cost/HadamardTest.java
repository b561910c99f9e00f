package io.qsweep.cost;

/**
 * One circuit of a cost function at one point. It adds {@code weight * expectation} to the cost.
 *
 * @param term the overlap in words, such as {@code <u|S^1 u~>}
 * @param weight the term's coefficient times the norms of its states
 * @param expectation P0 - P1 of the ancilla, from the fast engine
 */
public record HadamardTest(String term, double weight, Overlap overlap, double expectation) {}
