package io.qsweep.cost;

/** How a residual is turned into circuits. The first two square it, and have the same minimiser. */
public enum CostForm {
  /** The unknown is the new field, and every difference is expanded into shifted circuits. */
  PAPER,
  /** The unknown is the change over a stage, and differences act on coordinates before loading. */
  INCREMENT,
  /** As PAPER, but for a residual Au - f with A symmetric and definite: twice ½⟨u|A|u⟩ - ⟨u|f⟩. */
  ENERGY
}
