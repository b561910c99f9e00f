package io.qsweep.run;

import io.qsweep.basis.Basis;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Problem;
import io.qsweep.observable.Observables;
import io.qsweep.observable.Observation;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.Snapshot;
import io.qsweep.solver.Solution;
import io.qsweep.space.Direction;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes snapshots of a run's current fields, with their errors. */
public final class Recorder {
  private final States states;
  private final Problem problem;
  private final int[] realParts;
  private final Observables observables;

  Recorder(States states) {
    this.states = states;
    this.problem = states.problem();
    this.realParts = realParts(problem).toArray();
    observables = new Observables(problem);
  }

  List<Observation> observe(long step, double t) {
    return observables.of(states.coefficients().onGrid(0), step, t);
  }

  List<Snapshot> record(long step, double t, @Nullable Long costCalls) {
    List<Snapshot> snapshots = new ArrayList<>();
    for (int field = 0; field < realParts.length; field++) {
      String name = problem.equation().fields().get(field).name();
      snapshots.add(snapshot(name, realParts[field], step, t, costCalls));
    }
    return snapshots;
  }

  private Snapshot snapshot(String name, int first, long step, double t, @Nullable Long costCalls) {
    Solution solution = solution(states, first);
    List<Solution> parts = solution.parts();
    double[] parameters = parameters(first, parts.size());
    double[][] found = new double[parts.size()][];
    double[][] exact = new double[parts.size()][];
    for (int part = 0; part < exact.length; part++) {
      double[] known = problem.exact().onGrid(first + part, t);
      if (known == null) {
        return new Snapshot(name, step, t, solution, null, costCalls, null, parameters);
      }
      exact[part] = known;
      found[part] = onGrid(parts.get(part), first + part);
    }
    ErrorNorms error = ErrorNorms.between(found, exact, solution.space());
    return new Snapshot(
        name,
        step,
        t,
        solution,
        Double.isFinite(error.l2()) ? error : null,
        costCalls,
        Infidelity.between(found, exact),
        parameters);
  }

  private double @Nullable [] parameters(int first, int parts) {
    if (states.ansatz().isLinear()) {
      return null;
    }
    return IntStream.range(first, first + parts)
        .mapToObj(part -> states.ansatz().parametersOf(states.point(Factor.of(0, part))))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The run's own transform is ready, and grid values are too large to copy. */
  private double[] onGrid(Solution solution, int field) {
    return solution.basis() == Solution.Basis.GRID ? solution.values() : states.whole(field);
  }

  /** Copies of the current fields, as they were typed. */
  public static List<Solution> solutions(States states) {
    return realParts(states.problem()).mapToObj(field -> solution(states, field)).toList();
  }

  /** Where each typed field starts among a problem's real ones. */
  public static IntStream realParts(Problem problem) {
    return IntStream.range(0, problem.fieldCount())
        .filter(field -> problem.partner(field) >= field);
  }

  /** A copy of a current field, given its real part. */
  public static Solution solution(States states, int field) {
    Problem problem = states.problem();
    Basis held = states.basis(field);
    boolean asSeries = held.isModal() && !problem.equation().needsGridToStore(problem.params());
    IntFunction<double[]> copy = asSeries ? states::series : states::whole;
    Function<Direction, Solution.Basis> named =
        along -> asSeries ? Solution.Basis.of(held.walls().along(along)) : Solution.Basis.GRID;
    int partner = problem.partner(field);
    return new Solution(
        problem.space().each(named),
        problem.space(),
        copy.apply(field),
        partner == field ? null : copy.apply(partner));
  }
}
