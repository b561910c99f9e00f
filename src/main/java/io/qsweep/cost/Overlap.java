package io.qsweep.cost;

import java.util.List;

/**
 * What one Hadamard test measures: the sum over grid points i of the product over states of ψ(i +
 * shift). Two states make a plain or shifted overlap; more need the nonlinear unit. The first state
 * is the bra. Between walls the grid is a ring of two or four mirror images of the interval.
 *
 * @param qubits each state lives on 2^qubits points
 * @param signs the sum takes point i negated for each of these bits that is set in i
 */
public record Overlap(int qubits, List<State> states, int signs) {
  /** A plain sum. */
  public Overlap(int qubits, List<State> states) {
    this(qubits, states, 0);
  }

  /** That of its circuit. */
  public CircuitShape shape() {
    return new CircuitShape(qubits, states.get(0).coordinates().length / 2, states.size(), signs);
  }

  /**
   * A normalised Fourier state.
   *
   * @param coordinates the 2M+1 numbers that {@link io.qsweep.ansatz.FourierBasis} describes, with
   *     length 1
   * @param shift the power of the paper's ⊕, which takes ψ(i) to ψ(i + 1)
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  public record State(double[] coordinates, int shift) {}
}
