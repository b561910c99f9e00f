package io.qsweep.cost;

/** Which circuits measure a cost's terms. All of them estimate the same cost. */
public enum Design {
  /** The paper's Hadamard tests, which load each state by itself under the ancilla's control. */
  PAPER,
  /** One preparation makes the bra where the ancilla is 0, and a ket where it is 1. */
  COMPACT,
  /**
   * The same with a uniform bra, whose register is read too. One circuit gives a term's gradient.
   */
  REGISTER
}
