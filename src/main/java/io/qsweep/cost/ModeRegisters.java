package io.qsweep.cost;

/** The compact gates of states in modes. A first register holds the bra beside the first ket. */
public interface ModeRegisters extends TestGates {
  /** The qubits of the first register, which is only a control once it is loaded. */
  int bits();

  /** Those of each further state's register; 0 where there is none. */
  int factorBits();

  /** Its density matrix takes 2 to this power of numbers, where a control needs only two. */
  default int heldBits() {
    return 3 + bits() + 2 * factorBits();
  }

  /** Of the register design: each outcome's chance on faultless gates, without simulating them. */
  double[] chances(Overlap test);

  /**
   * Of the register design: what the test measures of each of the bra's coordinates. It reads the
   * signal and the bra's shift, and no state.
   */
  double[] slopes(Overlap test, double[] signal);
}
