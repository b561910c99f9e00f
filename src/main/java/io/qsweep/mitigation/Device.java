package io.qsweep.mitigation;

import io.qsweep.cost.Overlap;

/** Runs Hadamard tests. It is all that mitigation sees of the hardware. */
public interface Device {
  /**
   * P0 - P1 of the ancilla.
   *
   * @param folds how often each gate G runs: 1, or 3 for G G† G
   */
  double run(Overlap test, int folds);
}
