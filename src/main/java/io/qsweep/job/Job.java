package io.qsweep.job;

import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.solver.RunSpec;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A checked job.
 *
 * @param timeout the time limit of one run, or null
 * @param runs the union of the grids, each run once
 * @param grids each grid's own runs, some of which an earlier grid may have too
 */
public record Job(
    String name,
    @Nullable Duration timeout,
    List<Run> runs,
    List<GridRuns> grids,
    List<String> warnings) {

  /** The distinct optimizers of the runs, with their labels. */
  public List<OptimizerSpec> optimizers() {
    return runs.stream()
        .map(run -> run.spec().optimizer())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** A run with its id as a number, which is computed once and takes little memory. */
  public record Run(long id, RunSpec spec) {
    static Run of(RunSpec spec) {
      return new Run(RunSpec.idNumber(spec.runId()), spec);
    }
  }

  /** The runs of the grid that starts at a line. */
  public record GridRuns(int line, List<Run> runs) {}
}
