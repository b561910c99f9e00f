package io.qsweep.sweep;

import io.qsweep.solver.Status;

/** Which finished runs a sweep runs again. */
public enum Redo {
  NOTHING,
  /** Those that failed or timed out. */
  FAILED,
  EVERYTHING;

  boolean includes(Status status) {
    return this == EVERYTHING
        || (this == FAILED && (status == Status.FAILED || status == Status.TIMEOUT));
  }
}
