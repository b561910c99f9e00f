package io.qsweep.solver;

/** How a run ended. */
public enum Status {
  /** It reached the final time. */
  OK,
  /** The solution blew up: a result, not a fault. */
  DIVERGED,
  /** It ran past its time limit. */
  TIMEOUT,
  /** It threw. */
  FAILED
}
