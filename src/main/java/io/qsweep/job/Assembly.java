package io.qsweep.job;

import io.qsweep.search.Question;
import io.qsweep.solver.Preflight;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the runs and searches of one grid after another, checks them, and keeps each once. */
final class Assembly {
  private final Preflight preflight = new Preflight();
  private final Searches searches = new Searches(preflight);
  private final List<Job.Run> union = new ArrayList<>();
  private final List<Job.GridRuns> grids = new ArrayList<>();
  private final Map<Long, Integer> lastGridOfRun = new HashMap<>();
  private List<Job.Run> own = new ArrayList<>();

  void add(RunSpec spec) {
    Job.Run run = Job.Run.of(spec);
    Integer earlier = lastGridOfRun.put(run.id(), grids.size());
    if (earlier == null) {
      union.add(run);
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
        Stream.concat(searches.warnings().stream(), preflight.warnings().stream()).toList();
    return new Job(name, timeout, union, searches.all(), grids, warnings, text);
  }
}
