package io.qsweep.cost;

/** The compact gates of states in modes. A first register holds the bra beside the first ket. */
public interface ModeRegisters extends TestGates {
  /** The qubits of the first register, which is only a control once it is loaded. */
  int bits();

  /** Those of each further state's register; 0 where there is none. */
  int factorBits();
}
