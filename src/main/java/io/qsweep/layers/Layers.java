package io.qsweep.layers;

/**
 * The real-amplitude ansatz of M. Lubasch et al. (2020) and others: Ry on every qubit, and then
 * {@code depth} times the CNOTs of an {@link Entanglement}, by default a chain from the highest bit
 * down, and Ry on every qubit again. Angle l·qubits + q turns bit q of the grid's index in layer l.
 *
 * <p>A field is a norm, which may be negative, times that state. Its point is the norm and then the
 * angles.
 */
public record Layers(int qubits, int depth) {
  public int points() {
    return 1 << qubits;
  }

  public int angles() {
    return qubits * (depth + 1);
  }

  /** The length of one field's point. */
  public int parameters() {
    return 1 + angles();
  }
}
