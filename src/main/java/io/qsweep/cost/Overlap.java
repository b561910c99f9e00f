package io.qsweep.cost;

import io.qsweep.ansatz.CircuitFamily;
import io.qsweep.ansatz.CircuitPreparation;
import io.qsweep.ansatz.FourierModes;
import io.qsweep.layers.Layers;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one Hadamard test measures: the sum over grid points i of the product over states of ψ(i +
 * shift). Two states make a plain or shifted overlap; more need the nonlinear unit. The first state
 * is the bra.
 *
 * @param rings the grid, by direction
 * @param design that of its circuit. A compact product of Fourier states measures a multiple of the
 *     sum, which is its {@link TestGates#gain}.
 */
public record Overlap(List<Ring> rings, List<State> states, Design design) {
  /** In the paper's design. */
  public Overlap(List<Ring> rings, List<State> states) {
    this(rings, states, Design.PAPER);
  }

  /** A plain sum of Fourier states on a line of 2^qubits points. */
  public Overlap(int qubits, List<State> states) {
    this(
        List.of(new Ring(qubits, states.isEmpty() ? 0 : states.get(0).coordinates().length / 2, 0)),
        states);
  }

  /** Each state lives on 2^qubits points. */
  public int qubits() {
    return shape().qubits();
  }

  /** That of its circuit. */
  public CircuitShape shape() {
    Preparation preparation =
        states.isEmpty() ? FourierModes.PREPARATION : states.get(0).preparation();
    List<Counts> shifts = new ArrayList<>();
    states.forEach(state -> shifts.add(state.offset));
    return CircuitShape.of(rings, shifts, preparation, design);
  }

  /** The same sum and design, of other states. */
  public Overlap with(List<State> others) {
    return new Overlap(rings, others, design);
  }

  /**
   * A normalised state.
   *
   * @param coordinates the numbers that {@link io.qsweep.basis.FourierBasis} describes, or in a
   *     plane {@link io.qsweep.basis.ModeLayout}, with length 1; or the angle of each of a
   *     circuit's rotations
   * @param offset the powers of the paper's ⊕, which takes ψ(i) to ψ(i + 1)
   * @param walls how grid values continue round the rings; Fourier coordinates are the rings' own
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  public record State(Preparation preparation, double[] coordinates, Counts offset, Sides walls) {
    /** A layered state, or with null layers a Fourier one. */
    public State(double[] coordinates, Counts offset, @Nullable Layers layers, Sides walls) {
      this(
          layers == null ? FourierModes.PREPARATION : CircuitFamily.layered(layers).preparation(),
          coordinates,
          offset,
          walls);
    }

    /** A Fourier state. */
    public State(double[] coordinates, Counts offset) {
      this(coordinates, offset, null, Sides.PERIODIC);
    }

    /** A Fourier state on a line. */
    public State(double[] coordinates, int shift) {
      this(coordinates, Counts.of(Direction.X, shift));
    }

    /** Null unless it is a layered state with chains of CNOTs. */
    public @Nullable Layers layers() {
      return preparation instanceof CircuitPreparation circuit ? circuit.layers() : null;
    }

    /** Its offset along x. */
    public int shift() {
      return offset.x();
    }
  }
}
