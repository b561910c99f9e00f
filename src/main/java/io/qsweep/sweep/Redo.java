package io.qsweep.sweep;

import io.qsweep.job.Job;
import io.qsweep.solver.Status;
import io.qsweep.tables.RunState;
import java.util.function.Predicate;

/** Which finished runs a sweep runs again. */
public enum Redo {
  NOTHING,
  /** Those that failed or timed out, or lack a diagnosis that the job asks for. */
  FAILED,
  EVERYTHING;

  Predicate<RunState> among(Job job) {
    Predicate<RunState> failed =
        state -> state.status() == Status.FAILED || state.status() == Status.TIMEOUT;
    Predicate<RunState> retried = failed.or(state -> job.diagnoses() && state.lacksDiagnosis());
    return this == FAILED ? retried : state -> this == EVERYTHING;
  }
}
