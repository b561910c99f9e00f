package io.qsweep.cost;

import io.qsweep.circuit.Circuit;
import io.qsweep.space.Counts;

/**
 * The gates that an ansatz needs on one register of a Hadamard test. Where the ancilla, qubit 0, is
 * 0, a whole test's gates leave every register at |0>.
 */
public interface RegisterGates {
  int ANCILLA = 0;

  Register register();

  /** How many of the register's lowest qubits {@link #amplitudes} acts on. */
  int bits();

  /** Where the ancilla is 1, this and then the extension take |0> to the state. */
  Circuit amplitudes(Overlap.State state);

  /** The gates of that which are the same for every state. */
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
}
