package io.qsweep.sweep;

import io.qsweep.job.Job;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import io.qsweep.tables.Results;
import io.qsweep.tables.RunState;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How far some runs have got in a results folder.
 *
 * @param finished how many of those that are kept ended in each way
 * @param fromOtherEngines how many of those another engine version computed
 */
record Standing(List<Job.Run> toRun, Map<Status, Integer> finished, int fromOtherEngines) {

  /** {@code results} is null for a folder that no sweep has used. */
  static Standing of(List<Job.Run> runs, @Nullable Results results, Predicate<RunState> redo) {
    List<Job.Run> toRun = new ArrayList<>();
    Map<Status, Integer> finished = new EnumMap<>(Status.class);
    int fromOtherEngines = 0;
    for (Job.Run run : runs) {
      RunState state = results == null ? null : results.stateOf(run.id());
      if (state == null || isDueAgain(run, state, redo)) {
        toRun.add(keepingViews(run, state));
      } else {
        finished.merge(state.status(), 1, Integer::sum);
        fromOtherEngines += state.engineVersion().equals(Solver.ENGINE_VERSION) ? 0 : 1;
      }
    }
    return new Standing(toRun, finished, fromOtherEngines);
  }

  static boolean isDueAgain(Job.Run run, RunState stored, Predicate<RunState> redo) {
    return redo.test(stored) || stored.lacksAViewOf(run.spec());
  }

  /** A run that replaces a stored one records what that did too, so nothing is lost. */
  static Job.Run keepingViews(Job.Run run, @Nullable RunState stored) {
    return stored == null
        ? run
        : new Job.Run(run.id(), run.spec().alsoViewing(stored.traced(), stored.landscape()));
  }

  int done() {
    return finished.values().stream().mapToInt(Integer::intValue).sum();
  }
}
