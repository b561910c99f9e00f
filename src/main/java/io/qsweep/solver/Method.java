package io.qsweep.solver;

/** How each stage of a time step is solved. */
public enum Method {
  /** Finite differences on all grid points. */
  CLASSICAL,
  /** Each cost function's exact minimiser. */
  IDEAL,
  /** The optimizer on exact Hadamard-test values: the state-vector formalism. */
  SVF,
  /** The optimizer on sampled Hadamard-test values: the sampling-error formalism. */
  SEF;

  /** Whether an optimizer minimises a cost function made of circuits. */
  public boolean runsCircuits() {
    return this == SVF || this == SEF;
  }
}
