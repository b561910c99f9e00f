package io.qsweep.ansatz;

/** Where a circuit's fits start, and which angles a field of zero has. */
public enum Start {
  /** The same in every run. */
  FIXED,
  /** Drawn from the run's seed. */
  SEEDED
}
