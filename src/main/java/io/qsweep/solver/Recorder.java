package io.qsweep.solver;

import io.qsweep.ansatz.Transform;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes snapshots of a run's current fields, with their errors. */
final class Recorder {
  private final RunSpec spec;
  private final States states;
  private final @Nullable Transform basis;

  Recorder(RunSpec spec, States states) {
    this.spec = spec;
    this.states = states;
    this.basis = states.modes() == null ? null : states.waves().transform();
  }

  List<Snapshot> record(long step, double t, @Nullable Long costCalls) {
    List<Snapshot> snapshots = new ArrayList<>();
    for (int field = 0; field < spec.equation().fields().size(); field++) {
      Solution solution = Solution.of(states, field);
      double[] values = solution.values();
      double[] exact = states.problem().exact(field, t);
      ErrorNorms error =
          exact == null
              ? null
              : ErrorNorms.between(
                  basis == null ? values : basis.decode(values), exact, solution.space());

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
}
