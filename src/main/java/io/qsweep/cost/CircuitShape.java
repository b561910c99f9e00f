package io.qsweep.cost;

/**
 * All that fixes the gates of an {@link Overlap}'s circuit, but for their angles.
 *
 * @param modes the highest Fourier mode of its states
 */
public record CircuitShape(int qubits, int modes, int states, int signs) {
  /** Whether it has QFTs. In a plain sum of two states, those of the ket and the bra cancel. */
  public boolean needsGrid() {
    return states > 2 || signs != 0;
  }
}
