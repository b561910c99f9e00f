package io.qsweep.solver;

/** What computes the value of a Hadamard test. */
public enum Simulator {
  /** Overlaps of Fourier coordinates. */
  FAST,
  /** A state-vector simulation of every gate. */
  GATES
}
