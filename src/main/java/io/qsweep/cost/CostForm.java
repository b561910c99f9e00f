package io.qsweep.cost;

import io.qsweep.input.InvalidInputException;

/** How a residual is turned into circuits. Both forms have the same minimiser. */
public enum CostForm {
  /** The unknown is the new field, and every difference is expanded into shifted circuits. */
  PAPER,
  /** The unknown is the change over a stage, and differences act on coordinates before loading. */
  INCREMENT;

  /** Throws InvalidInputException unless the layered ansatz can take this form. */
  public void requireLayersCanTake() {
    if (this == INCREMENT) {
      throw new InvalidInputException(
          "cost increment adds a change to the field, and a sum of two layered states is not one. Use cost paper with ansatz layered; in a job, exclude the pair.");
    }
  }
}
