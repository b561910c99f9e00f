package io.qsweep.job;

import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.search.Question;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Preflight;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the runs and searches of one grid after another, checks them, and keeps each once. */
final class Assembly {
  private final Preflight preflight = new Preflight();
  private final Searches searches = new Searches(preflight);
  private final List<Job.Run> union = new ArrayList<>();

  /** Of each run that a later grid repeats with views. */
  private final Map<Long, RunSpec> moreViews = new HashMap<>();

  private final Map<String, String> nameOfCircuit = new HashMap<>();
  private final Set<String> twins = new LinkedHashSet<>();
  private final List<Job.GridRuns> grids = new ArrayList<>();
  private final Map<Long, Integer> lastGridOfRun = new HashMap<>();
  private List<Job.Run> own = new ArrayList<>();

  void add(RunSpec spec) {
    Job.Run run = Job.Run.of(spec);
    noteName(Axes.OWN_ANSATZ.usedBy(spec));
    Integer earlier = lastGridOfRun.put(run.id(), grids.size());
    if (earlier == null) {
      union.add(run);
    } else if (spec.isTraced() || spec.isGiven(Axes.LANDSCAPE)) {
      moreViews.merge(run.id(), spec, Assembly::withViewsOf);
    }
    if (earlier == null || earlier != grids.size()) {
      own.add(run);
    }
  }

  /** Adds one seed of a search, or a plain run if the searched axis cannot affect it. */
  void add(Question question, RunSpecBuilder setting, RunSpec spec) {
    if (question.concerns(spec)) {
      searches.addSeed(question, setting, spec);
    } else {
      add(spec);
    }
  }

  /** Ends the grid that starts at this line, and returns it. */
  Job.GridRuns endGrid(int line) {
    own.forEach(run -> preflight.inspect(run.spec()));
    Job.GridRuns grid = new Job.GridRuns(line, own, searches.endGrid());
    grids.add(grid);
    own = new ArrayList<>();
    return grid;
  }

  Job job(String name, @Nullable Duration timeout, byte[] text) {
    List<String> warnings =
        Stream.of(twins, searches.warnings(), preflight.warnings())
            .flatMap(Collection::stream)
            .toList();
    if (!moreViews.isEmpty()) {
      union.replaceAll(
          run ->
              new Job.Run(
                  run.id(), withViewsOf(run.spec(), moreViews.getOrDefault(run.id(), run.spec()))));
    }
    return new Job(name, timeout, union, searches.all(), grids, warnings, text);
  }

  private void noteName(@Nullable OwnAnsatz used) {
    String first = used == null ? null : nameOfCircuit.putIfAbsent(used.id(), used.name());
    if (used != null && first != null && !first.equals(used.name())) {
      twins.add(
          "%s has the same gates as %s on %s qubits, so those runs are stored once, as %2$s"
              .formatted(used, first, used.widths().get(0).circuit().qubits()));
    }
  }

  private static RunSpec withViewsOf(RunSpec first, RunSpec later) {
    return first.alsoViewing(later.isTraced(), later.get(Axes.LANDSCAPE));
  }
}
