package io.qsweep.mitigation;

import io.qsweep.cost.Overlap;

/** Gives the value of one Hadamard test at a time. A run sends batches, to a Backend. */
public interface Device {
  /**
   * P0 - P1 of the ancilla.
   *
   * @param folds how often each gate G runs: 1, or 3 for G G† G
   */
  double run(Overlap test, int folds);
}
