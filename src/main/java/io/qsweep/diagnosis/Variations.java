package io.qsweep.diagnosis;

import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.basis.Basis;
import io.qsweep.checks.DataCheck;
import io.qsweep.checks.TimeAliasing;
import io.qsweep.equation.Problem;
import io.qsweep.run.Evolution;
import io.qsweep.scheme.Scheme;
import io.qsweep.scheme.Stability;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Solution;
import io.qsweep.solver.TimeGrid;
import io.qsweep.state.States;
import io.qsweep.stepper.DivergedException;
import io.qsweep.stepper.StageSolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A setting's run with no optimizer, and how far each of its fields moves with a richer ansatz, a
 * finer grid, shorter steps or a stable scheme.
 */
final class Variations {
  /** At second order, halving the steps removes three quarters of the error. */
  private static final double RICHARDSON = 4.0 / 3;

  private static final int MOST_PARTS = 16;

  /** Two stable second-order schemes differ by less than this times what half the step changes. */
  private static final double BEYOND_THE_STEP = 10;

  /** On more points, a classical run is compared with a coarser one, which needs no more room. */
  private static final int MOST_REFINED = 1 << 12;

  private final Setup setup;
  private final RunSpec spec;
  private final TimeGrid grid;
  private final Problem problem;
  private final StateFamily ansatz;
  private final Map<Scheme, List<List<Solution>>> byScheme = new EnumMap<>(Scheme.class);
  private @Nullable List<Gap> toShorterSteps;
  private @Nullable List<Gap> toStableScheme;
  private @Nullable Variations classical;

  /** {@code ideal} is null where that run is still to be made. */
  Variations(Setup setup, @Nullable List<List<Solution>> ideal) {
    this.setup = setup;
    this.spec = setup.spec();
    this.grid = spec.timeGrid();
    this.problem = setup.problem();
    this.ansatz = setup.ansatz();
    if (ideal != null) {
      byScheme.put(spec.scheme(), ideal);
    }
  }

  /** By recorded time and then by field; empty if the run diverges. */
  List<List<Solution>> ideal() {
    return ideal(spec.scheme());
  }

  boolean isPastLimit() {
    return isPastLimit(problem, spec.scheme(), ansatz, 1);
  }

  boolean leansDownwind() {
    return Stability.leansDownwind(
        problem, ansatz.basis(problem.space(), problem.walls(0)), grid.finalTime());
  }

  boolean hasFixedStep() {
    return grid.steps() > 0
        && !(spec.stepOn(problem.space().withSide(2 * spec.points())) < grid.dt());
  }

  List<Gap> toRicherAnsatz() {
    Scheme scheme = spec.scheme();
    return gaps(
        problem, ansatz.richer(problem, scheme, grid.steps(), grid.dt(), grid.finalTime()), 1);
  }

  /** The error of the spacing and the step together. */
  List<Gap> toFinerGrid() {
    if (!ansatz.isLinear()) {
      return classical().toFinerGrid();
    }
    int side = new DataCheck(setup).resolvingSide();
    boolean firstOrder = spec.equation().spaceOrder() == 1;
    if (ansatz == GridValues.NONE && problem.points() > MOST_REFINED && side == spec.points()) {
      List<Gap> ofSpacing =
          times(firstOrder ? 1 : 1.0 / 3, gaps(problem.withSide(side / 2), GridValues.NONE, 1));
      return each(toShorterSteps(), ofSpacing, Gap::plus);
    }
    Problem finer = problem.withSide(Math.max(side, 2 * spec.points()));
    // A step such as dx^2/4 shrinks as it does in the run's series, and so stays stable.
    long asInSeries = Math.round(grid.dt() / spec.stepOn(finer.space()));
    // At first order, halving both removes half of the error. A shorter step yet would hide it,
    // since the errors of upwinding and of Euler's step have opposite signs.
    int least = firstOrder ? Math.max(2, TimeAliasing.resolvingParts(problem, grid)) : parts();
    return times(
        firstOrder ? 2 : RICHARDSON,
        gaps(finer, ansatz, (int) Math.max(least, Math.min(asInSeries, MOST_PARTS))));
  }

  /** The error of the step alone. */
  List<Gap> toShorterSteps() {
    if (grid.steps() == 0) {
      return Collections.nCopies(spec.equation().fields().size(), Gap.NONE);
    }
    if (!ansatz.isLinear()) {
      return classical().toShorterSteps();
    }
    if (toShorterSteps == null) {
      toShorterSteps = times(RICHARDSON, gaps(problem, ansatz, parts()));
    }
    return toShorterSteps;
  }

  /** From a stable scheme's run, for each field too far from it for an error of the step. */
  List<Gap> magnified() {
    Scheme stable = stableScheme();
    boolean onGrid = !ansatz.isLinear() || isPastLimit(problem, stable, ansatz, 1);
    List<Gap> ofStable = onGrid ? classical().halving(Scheme.CRANK_NICOLSON) : halving(stable);
    BiPredicate<Gap, Gap> isFar =
        (own, step) ->
            own.distance() > BEYOND_THE_STEP * step.distance() || step.equals(Gap.UNKNOWN);
    return each(toStableScheme(), ofStable, (own, step) -> isFar.test(own, step) ? own : Gap.NONE);
  }

  private List<Gap> halving(Scheme scheme) {
    return gaps(ideal(scheme), problem, ansatz, scheme, 2);
  }

  /** At the same step. */
  private List<Gap> toStableScheme() {
    if (toStableScheme == null) {
      List<List<Solution>> stable = ideal(stableScheme());
      toStableScheme =
          stable.isEmpty() || isPastLimit(problem, stableScheme(), ansatz, 1)
              ? gaps(ideal(), problem, GridValues.NONE, Scheme.CRANK_NICOLSON, 1)
              : MeanDistance.between(ideal(), stable);
    }
    return toStableScheme;
  }

  /** A circuit holds less of a finer grid, so only finite differences show the grid's part. */
  private Variations classical() {
    if (classical == null) {
      classical = new Variations(Setup.of(spec.toBuilder().method(Method.CLASSICAL).build()), null);
    }
    return classical;
  }

  /** A first-order scheme needs a quarter of the step to lose as much error as the spacing does. */
  private int parts() {
    return Math.max(spec.scheme().order() == 1 ? 4 : 2, TimeAliasing.resolvingParts(problem, grid));
  }

  /** Where the varied run is past the scheme's limit, both sides take a stable one. */
  private List<Gap> gaps(Problem varied, StateFamily family, int parts) {
    Scheme scheme = spec.scheme();
    if (!isPastLimit(varied, scheme, family, parts)) {
      List<Gap> gaps = gaps(ideal(), varied, family, scheme, parts);
      if (!gaps.contains(Gap.UNKNOWN) || !scheme.hasStabilityLimit()) {
        return gaps;
      }
    }
    Scheme stable = stableScheme();
    if (isPastLimit(varied, stable, family, parts)) {
      return gaps(ideal(), varied, GridValues.NONE, Scheme.CRANK_NICOLSON, parts);
    }
    List<Gap> gaps = gaps(ideal(stable), varied, family, stable, parts);
    // That leaves out the error of the run's own scheme, which a change of grid or step must show.
    boolean ofAnsatz = varied.space().equals(problem.space()) && parts == 1;
    return ofAnsatz || ideal().isEmpty()
        ? gaps
        : each(gaps, times(1 / RICHARDSON, toStableScheme()), Gap::larger);
  }

  private List<Gap> gaps(
      List<List<Solution>> from, Problem varied, StateFamily family, Scheme scheme, int parts) {
    List<Gap> unknown = Collections.nCopies(spec.equation().fields().size(), Gap.UNKNOWN);
    if (from.isEmpty()) {
      return unknown;
    }
    MeanDistance distance = new MeanDistance(from);
    try {
      evolution(varied, family, scheme).run(grid, parts, distance);
      return distance.gaps();
    } catch (DivergedException e) {
      return unknown;
    }
  }

  /** Only finite differences take a function of the fields implicitly. */
  private Scheme stableScheme() {
    return problem.hasFunctionsOfFields() && spec.method() != Method.CLASSICAL
        ? Scheme.IMEX
        : Scheme.CRANK_NICOLSON;
  }

  private boolean isPastLimit(Problem varied, Scheme scheme, StateFamily family, int parts) {
    Basis modes = family.basis(varied.space(), varied.walls(0));
    return Stability.isPastLimit(
        varied, scheme, modes, grid.length(1) / parts, parts * grid.steps());
  }

  private List<List<Solution>> ideal(Scheme scheme) {
    return byScheme.computeIfAbsent(
        scheme,
        unused -> {
          List<List<Solution>> recorded = new ArrayList<>();
          try {
            evolution(problem, ansatz, scheme).run(grid, 1, recorded::add);
            return recorded;
          } catch (DivergedException e) {
            return List.of();
          }
        });
  }

  /** Another scheme's stages need have no energy. */
  private Evolution evolution(Problem varied, StateFamily family, Scheme scheme) {
    return new Evolution(
        new States(varied, scheme, family, grid.finalTime()),
        StageSolver.minimising(scheme == spec.scheme() ? spec.cost() : null));
  }

  private static List<Gap> times(double weight, List<Gap> gaps) {
    return gaps.stream().map(gap -> gap.times(weight)).toList();
  }

  private static List<Gap> each(List<Gap> a, List<Gap> b, BinaryOperator<Gap> combined) {
    return IntStream.range(0, a.size()).mapToObj(i -> combined.apply(a.get(i), b.get(i))).toList();
  }
}
