package io.qsweep.cost;

/** How a residual is turned into circuits. Both forms have the same minimiser. */
public enum CostForm {
  /** The unknown is the new field, and every difference is expanded into shifted circuits. */
  PAPER,
  /** The unknown is the change over a stage, and differences act on coordinates before loading. */
  INCREMENT
}
