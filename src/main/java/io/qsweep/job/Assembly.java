package io.qsweep.job;

import io.qsweep.solver.Preflight;
import io.qsweep.solver.RunSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the runs of one grid after another, checks them, and keeps each once. */
final class Assembly {
  private final Preflight preflight = new Preflight();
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

  /** Ends the grid that starts at this line, and returns it. */
  Job.GridRuns endGrid(int line) {
    own.forEach(run -> preflight.inspect(run.spec()));
    Job.GridRuns grid = new Job.GridRuns(line, own);
    grids.add(grid);
    own = new ArrayList<>();
    return grid;
  }

  Job job(String name, @Nullable Duration timeout, byte[] text) {
    return new Job(name, timeout, union, grids, preflight.warnings(), text);
  }
}
