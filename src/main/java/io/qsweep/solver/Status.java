package io.qsweep.solver;

/** How a run ended. */
public enum Status {
  /** It reached the final time. */
  OK,
  /** The solution blew up: a result, not a fault. */
  DIVERGED,
  /** It ran past its time limit, or the caller of a single run stopped it. */
  TIMEOUT,
  /** It threw. */
  FAILED
}
