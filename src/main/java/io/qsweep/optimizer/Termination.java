package io.qsweep.optimizer;

/** Why a minimisation ended. */
public enum Termination {
  /** By the optimizer's own rule. */
  FINISHED,
  /** The call budget cut it off. */
  OUT_OF_CALLS
}
