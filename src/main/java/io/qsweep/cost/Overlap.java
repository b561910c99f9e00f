package io.qsweep.cost;

import io.qsweep.layers.Layers;
import io.qsweep.space.Walls;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    State bra = states.get(0);
    if (bra.layers() == null) {
      return new CircuitShape(qubits, bra.coordinates().length / 2, states.size(), signs);
    }
    int shifted = (int) states.stream().filter(state -> state.shift() != 0).count();
    return new CircuitShape(qubits, 0, states.size(), signs, bra.layers(), shifted);
  }

  /**
   * A normalised state.
   *
   * @param coordinates the 2M+1 numbers that {@link io.qsweep.ansatz.FourierBasis} describes, with
   *     length 1; or the angles of its layers
   * @param shift the power of the paper's ⊕, which takes ψ(i) to ψ(i + 1)
   * @param layers null for a Fourier state
   * @param walls how a layered state continues round the ring; Fourier coordinates are the ring's
   *     own
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  public record State(double[] coordinates, int shift, @Nullable Layers layers, Walls walls) {
    /** A Fourier state. */
    public State(double[] coordinates, int shift) {
      this(coordinates, shift, null, Walls.PERIODIC);
    }
  }
}
