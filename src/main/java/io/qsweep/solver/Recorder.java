package io.qsweep.solver;

import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes snapshots of a run's current fields, with their errors. */
final class Recorder {
  private final RunSpec spec;
  private final States states;

  Recorder(RunSpec spec, States states) {
    this.spec = spec;
    this.states = states;
  }

  List<Snapshot> record(long step, double t, @Nullable Long costCalls) {
    List<Snapshot> snapshots = new ArrayList<>();
    for (int field = 0; field < spec.equation().fields().size(); field++) {
      Solution solution = Solution.of(states, field);

      double[] exact = states.problem().exact(field, t);
      ErrorNorms error =
          exact == null
              ? null
              : ErrorNorms.between(onGrid(solution, field), exact, solution.space());

      snapshots.add(
          new Snapshot(
              spec.equation().fields().get(field).name(),
              step,
              t,
              solution,
              error != null && Double.isFinite(error.l2()) ? error : null,
              costCalls));
    }
    return snapshots;
  }

  /** The run's own transform is ready, and grid values are too large to copy. */
  private double[] onGrid(Solution solution, int field) {
    if (solution.basis() == Solution.Basis.GRID) {
      return solution.values();
    }
    double[] values =
        states.representation().decode(states.get(0, field), states.problem().walls(field));
    if (solution.basis().hasWalls()) {
      states.lift(field).addTo(values, values.length);
    }
    return values;
  }
}
