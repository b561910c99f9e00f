package io.qsweep.circuit;

import io.qsweep.cost.Overlap;
import io.qsweep.space.Counts;

/**
 * The gates that an ansatz needs on one register of a Hadamard test. Where the ancilla, qubit 0, is
 * 0, a whole test's gates leave every register at |0>.
 */
interface RegisterGates {
  int ANCILLA = 0;

  Register register();

  /** How many of the register's lowest qubits {@link #amplitudes} acts on. */
  int bits();

  /** The part of {@link #load} that depends on the state. */
  Circuit amplitudes(Overlap.State state);

  /** The rest of {@link #load}. */
  Circuit extension();

  /** Shifts a loaded state by this many points. */
  Circuit shift(Counts points);

  /** Takes a loaded state to its values on the grid. */
  Circuit toGrid();

  /**
   * One bit of the nonlinear unit. Where the ancilla is 1, the extra register comes back to |0>
   * just where both registers hold the same grid point, which multiplies their amplitudes.
   */
  Circuit unit(RegisterGates extra, int bit);

  /** After {@link #toGrid}, where the ancilla is 1: a Z on each of the rings' signed bits. */
  Circuit signs();

  /** Where the ancilla is 1, takes |0> to the state. */
  default Circuit load(Overlap.State state) {
    Circuit circuit = amplitudes(state);
    circuit.append(extension());
    return circuit;
  }

  /** A state, shifted, as values on the grid. */
  default Circuit onGrid(Overlap.State state) {
    Circuit circuit = load(state);
    circuit.append(shift(state.offset()));
    circuit.append(toGrid());
    return circuit;
  }
}
