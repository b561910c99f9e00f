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
    return state ->
        this == EVERYTHING
            || (this == FAILED
                && (state.status() == Status.FAILED
                    || state.status() == Status.TIMEOUT
                    || (job.diagnoses() && state.lacksDiagnosis())));
  }
}
