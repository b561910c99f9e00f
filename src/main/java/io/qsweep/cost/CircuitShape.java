package io.qsweep.cost;

/**
 * All that fixes the gates of an {@link Overlap}'s circuit, but for their angles.
 *
 * @param modes the highest Fourier mode of its states
 */
public record CircuitShape(int qubits, int modes, int states, int signs) {}
