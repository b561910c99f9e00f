package io.qsweep.solver;

/** A part of a run's error. The largest is its {@code limited_by}. */
public enum ErrorSource {
  /** The spacing and the time step. */
  GRID,
  /** The modes that the ansatz leaves out. */
  MODES,
  /** What the optimizer would miss of the minimiser with any number of shots. */
  OPTIMIZER,
  /** Sampling. */
  SHOTS,
  /** No other part is above the rounding of the solution. */
  ROUNDING,
  /** The hardware's faults, as far as mitigation leaves them. */
  NOISE,
  /** What the layered ansatz cannot hold, or its local minimiser or its tangents do not reach. */
  LAYERS,
  /** A time step that does not shrink with the grid, or in which McLachlan's angles go too far. */
  STEP,
  /** The scheme magnifies what the equation does not. */
  STABILITY,
  /** What a user's own circuit cannot hold, or its local minimiser or its tangents do not reach. */
  ANSATZ,
  /**
   * McLachlan's metric loses directions that the field needs, or keeps some that magnify errors.
   */
  CUTOFF
}
