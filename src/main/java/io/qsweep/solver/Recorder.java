package io.qsweep.solver;

import io.qsweep.equation.Problem;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes snapshots of a run's current fields, with their errors. */
final class Recorder {
  private final States states;
  private final Problem problem;
  private final int[] realParts;

  Recorder(States states) {
    this.states = states;
    this.problem = states.problem();
    this.realParts = Solution.realParts(problem).toArray();
  }

  List<Snapshot> record(long step, double t, @Nullable Long costCalls) {
    List<Snapshot> snapshots = new ArrayList<>();
    for (int field = 0; field < realParts.length; field++) {
      String name = problem.equation().fields().get(field).name();
      int first = realParts[field];
      Solution solution = Solution.of(states, first);
      snapshots.add(new Snapshot(name, step, t, solution, error(solution, first, t), costCalls));
    }
    return snapshots;
  }

  private @Nullable ErrorNorms error(Solution solution, int first, double t) {
    List<Solution> parts = solution.parts();
    double[][] found = new double[parts.size()][];
    double[][] exact = new double[parts.size()][];
    for (int part = 0; part < exact.length; part++) {
      double[] known = problem.exact(first + part, t);
      if (known == null) {
        return null;
      }
      exact[part] = known;
      found[part] = onGrid(parts.get(part), first + part);
    }
    ErrorNorms error = ErrorNorms.between(found, exact, solution.space());
    return Double.isFinite(error.l2()) ? error : null;
  }

  /** The run's own transform is ready, and grid values are too large to copy. */
  private double[] onGrid(Solution solution, int field) {
    if (solution.basis() == Solution.Basis.GRID) {
      return solution.values();
    }
    double[] values = states.onGrid(field, states.get(0, field));
    if (problem.space().isWalledLine()) {
      states.lift(field).addTo(values, values.length);
    }
    return values;
  }
}
