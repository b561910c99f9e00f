package io.qsweep.figure;

import io.qsweep.input.Names;

/** What a figure shows. Its name starts those of the figure's files. */
public enum FigureKind {
  THRESHOLDS,
  PROFILE,
  SOLUTION,
  ERROR,
  ERROR_PARTS,
  SELF_CONVERGENCE,
  INFIDELITY,
  OBSERVABLE,
  PARAMETERS,
  TRACES,
  GRADIENT_VARIANCE,
  COST_CALLS,
  LAYERS,
  NOISE,
  SHOTS;

  public String stem() {
    return Names.of(this);
  }
}
