package io.qsweep.sweep;

import io.qsweep.job.Job;
import io.qsweep.search.Bisection;
import io.qsweep.search.RunOutcome;
import io.qsweep.search.Search;
import io.qsweep.search.Threshold;
import io.qsweep.tables.Results;
import io.qsweep.tables.RunState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What some grids want run next. It starts from the folder's runs, and moves each search on as soon
 * as its own probe has finished.
 */
final class Agenda {
  private final @Nullable Results results;
  private final Predicate<RunState> redo;
  private final List<Bisection> bisections;

  /** The runs that the grids and the searches so far have named, finished or not. */
  private final Map<Long, Job.Run> named = new LinkedHashMap<>();

  private final Map<Long, RunOutcome> finished = new HashMap<>();
  private final Map<Long, List<Bisection>> waitingFor = new HashMap<>();
  private final Map<Bisection, Integer> awaited = new HashMap<>();
  private final List<Job.Run> wanted = new ArrayList<>();
  private final Standing atStart;

  /** {@code results} is null for a folder that no sweep has used. */
  Agenda(
      List<Job.Run> runs,
      List<Search> searches,
      @Nullable Results results,
      Predicate<RunState> redo) {
    this.results = results;
    this.redo = redo;
    bisections = searches.stream().map(Bisection::new).toList();
    if (!searches.isEmpty()) {
      runs.forEach(run -> named.put(run.id(), run));
      bisections.forEach(this::advance);
    }
    atStart = Standing.of(searches.isEmpty() ? runs : List.copyOf(named.values()), results, redo);
    wanted.clear();
    wanted.addAll(atStart.toRun());
  }

  /** How far the runs that were known at the start had got by then. */
  Standing atStart() {
    return atStart;
  }

  boolean hasSearches() {
    return !bisections.isEmpty();
  }

  /** Such as "9 runs, 4 done, 5 to run". Ask before anything has run. */
  String counts() {
    int done = atStart.done();
    long toRun = atStart.toRun().size() + mostLaterRuns();
    String atMost = mostLaterRuns() > 0 ? "at most " : "";
    String noun = bisections.size() == 1 ? " search, " : " searches, ";
    String searches = hasSearches() ? bisections.size() + noun : "";
    return "%s%s%s runs, %s done, %s%s to run"
        .formatted(searches, atMost, done + toRun, done, atMost, toRun);
  }

  /** The most runs that the searches can still name. */
  long mostLaterRuns() {
    return awaited.keySet().stream().mapToLong(Bisection::mostLaterRuns).sum();
  }

  int wantedCount() {
    return wanted.size();
  }

  /** The runs that are wanted and have not been taken before. */
  List<Job.Run> take() {
    List<Job.Run> taken = List.copyOf(wanted);
    wanted.clear();
    return taken;
  }

  void finish(long runId, RunOutcome outcome) {
    finished.put(runId, outcome);
    List<Bisection> waiting = waitingFor.remove(runId);
    for (Bisection bisection : waiting == null ? List.<Bisection>of() : waiting) {
      if (awaited.merge(bisection, -1, Integer::sum) == 0) {
        awaited.remove(bisection);
        advance(bisection);
      }
    }
  }

  boolean hasFinished(Job.Run run) {
    return finished.containsKey(run.id());
  }

  /** The answers of the searches that have ended. */
  List<Threshold> thresholds() {
    return bisections.stream()
        .filter(each -> !awaited.containsKey(each))
        .map(Bisection::threshold)
        .toList();
  }

  private void advance(Bisection bisection) {
    bisection.advance(
        spec -> {
          Job.Run run = Job.Run.of(spec);
          Job.Run earlier = named.putIfAbsent(run.id(), run);
          RunOutcome outcome = outcomeOf(earlier == null ? run : earlier);
          if (outcome == null) {
            waitingFor.computeIfAbsent(run.id(), id -> new ArrayList<>()).add(bisection);
            awaited.merge(bisection, 1, Integer::sum);
            if (earlier == null) {
              wanted.add(Standing.keepingViews(run, stateOf(run)));
            }
          }
          return outcome;
        });
  }

  private @Nullable RunState stateOf(Job.Run run) {
    return results == null ? null : results.stateOf(run.id());
  }

  private @Nullable RunOutcome outcomeOf(Job.Run run) {
    RunState stored = stateOf(run);
    return results == null || stored == null || Standing.isDueAgain(run, stored, redo)
        ? finished.get(run.id())
        : results.outcomeOf(run.id());
  }
}
