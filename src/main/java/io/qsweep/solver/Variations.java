package io.qsweep.solver;

import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.scheme.Scheme;
import io.qsweep.scheme.Stability;
import io.qsweep.stepper.DivergedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

  /**
   * Two stable schemes of second order differ by less than this times what half the step changes.
   */
  private static final double BEYOND_THE_STEP = 10;

  /** On more points, a classical run is compared with a coarser one, which needs no more room. */
  private static final int MOST_REFINED = 1 << 12;

  private final RunSpec spec;
  private final TimeGrid grid;
  private final Problem problem;
  private final @Nullable Integer modes;
  private final Map<Scheme, List<List<Solution>>> byScheme = new EnumMap<>(Scheme.class);
  private @Nullable List<Gap> toShorterSteps;
  private @Nullable List<Gap> toStableScheme;
  private @Nullable Variations classical;

  /** {@code ideal} is null where that run is still to be made. */
  Variations(RunSpec spec, @Nullable List<List<Solution>> ideal) {
    this.spec = spec;
    this.grid = spec.timeGrid();
    this.problem = new Problem(spec.equation(), spec.params(), spec.points());
    this.modes = spec.modesUsed();
    if (ideal != null) {
      byScheme.put(spec.scheme(), ideal);
    }
  }

  /** By recorded time and then by field; empty if the run diverges. */
  List<List<Solution>> ideal() {
    return ideal(spec.scheme());
  }

  boolean isPastLimit() {
    return isPastLimit(problem, spec.scheme(), modes, 1);
  }

  boolean hasFixedStep() {
    return !(spec.stepOn(problem.space().withSide(2 * spec.points())) < grid.dt());
  }

  List<Gap> toRicherAnsatz() {
    long wanted = modes == null ? spec.points() : RicherAnsatz.modes(problem, modes, grid);
    // Near the whole grid, finite differences are as quick, and leave nothing out.
    return gaps(problem, slowdownInModes() * wanted >= spec.points() ? null : (int) wanted, 1);
  }

  /** About how many points in a direction take as long as one mode. */
  private int slowdownInModes() {
    boolean iterates =
        !spec.scheme().hasStabilityLimit()
            && problem.rhs(0, Stencils.DIFFERENCES).stream().anyMatch(rhs -> rhs.degree() > 1);
    return problem.space().isPlane() && problem.space().walled() && iterates ? 16 : 4;
  }

  /** The error of the spacing and the step together. */
  List<Gap> toFinerGrid() {
    if (spec.layers() != null) {
      return classical().toFinerGrid();
    }
    int side = new DataCheck(spec).resolvingSide();
    if (modes == null && problem.points() > MOST_REFINED && side == spec.points()) {
      List<Gap> ofSpacing = times(1.0 / 3, gaps(problem.withSide(side / 2), null, 1));
      return each(toShorterSteps(), ofSpacing, Gap::plus);
    }
    Problem finer = problem.withSide(Math.max(side, 2 * spec.points()));
    // A step such as dx^2/4 shrinks as it does in the run's series, and so stays stable.
    long asInSeries = Math.round(grid.dt() / spec.stepOn(finer.space()));
    return times(
        RICHARDSON, gaps(finer, modes, (int) Math.max(parts(), Math.min(asInSeries, MOST_PARTS))));
  }

  /** The error of the step alone. */
  List<Gap> toShorterSteps() {
    if (toShorterSteps == null) {
      toShorterSteps =
          spec.layers() != null
              ? classical().toShorterSteps()
              : times(RICHARDSON, gaps(problem, modes, parts()));
    }
    return toShorterSteps;
  }

  /**
   * From a stable scheme's run, for each field that is too far from it for an error of the step.
   */
  List<Gap> magnified() {
    Scheme stable = stableScheme();
    boolean onGrid = spec.layers() != null || isPastLimit(problem, stable, modes, 1);
    List<Gap> ofStable = onGrid ? classical().halving(Scheme.CRANK_NICOLSON) : halving(stable);
    return each(
        toStableScheme(),
        ofStable,
        (own, ofStep) ->
            own.distance() > BEYOND_THE_STEP * ofStep.distance() || ofStep.equals(Gap.UNKNOWN)
                ? own
                : Gap.NONE);
  }

  private List<Gap> halving(Scheme scheme) {
    return gaps(ideal(scheme), problem, modes, scheme, 2);
  }

  /** At the same step. */
  private List<Gap> toStableScheme() {
    if (toStableScheme == null) {
      List<List<Solution>> stable = ideal(stableScheme());
      toStableScheme =
          stable.isEmpty() || isPastLimit(problem, stableScheme(), modes, 1)
              ? gaps(ideal(), problem, null, Scheme.CRANK_NICOLSON, 1)
              : MeanDistance.between(ideal(), stable);
    }
    return toStableScheme;
  }

  /** The same layers hold less of a finer grid, so only finite differences show the grid's part. */
  private Variations classical() {
    if (classical == null) {
      classical = new Variations(spec.toBuilder().method(Method.CLASSICAL).build(), null);
    }
    return classical;
  }

  /** A first-order scheme needs a quarter of the step to lose as much error as the spacing does. */
  private int parts() {
    return Math.max(spec.scheme().order() == 1 ? 4 : 2, TimeAliasing.resolvingParts(problem, grid));
  }

  /** Where the varied run is past the scheme's limit, both sides take a stable one. */
  private List<Gap> gaps(Problem varied, @Nullable Integer variedModes, int parts) {
    Scheme scheme = spec.scheme();
    if (!isPastLimit(varied, scheme, variedModes, parts)) {
      List<Gap> gaps = gaps(ideal(), varied, variedModes, scheme, parts);
      if (!gaps.contains(Gap.UNKNOWN) || !scheme.hasStabilityLimit()) {
        return gaps;
      }
    }
    Scheme stable = stableScheme();
    if (isPastLimit(varied, stable, variedModes, parts)) {
      return gaps(ideal(), varied, null, Scheme.CRANK_NICOLSON, parts);
    }
    List<Gap> gaps = gaps(ideal(stable), varied, variedModes, stable, parts);
    // That leaves out the error of the run's own scheme, which a change of grid or step must show.
    boolean ofAnsatz = varied.space().equals(problem.space()) && parts == 1;
    return ofAnsatz || ideal().isEmpty()
        ? gaps
        : each(gaps, times(1 / RICHARDSON, toStableScheme()), Gap::larger);
  }

  private List<Gap> gaps(
      List<List<Solution>> from,
      Problem varied,
      @Nullable Integer variedModes,
      Scheme scheme,
      int parts) {
    List<Gap> unknown = Collections.nCopies(spec.equation().fields().size(), Gap.UNKNOWN);
    if (from.isEmpty()) {
      return unknown;
    }
    MeanDistance distance = new MeanDistance(from);
    try {
      new Evolution(varied, variedModes, null, scheme, grid).run(grid, parts, distance);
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

  private boolean isPastLimit(
      Problem varied, Scheme scheme, @Nullable Integer variedModes, int parts) {
    return Stability.isPastLimit(
        varied, scheme, variedModes, grid.length(1) / parts, parts * grid.steps());
  }

  private List<List<Solution>> ideal(Scheme scheme) {
    return byScheme.computeIfAbsent(
        scheme,
        unused -> {
          List<List<Solution>> recorded = new ArrayList<>();
          try {
            new Evolution(problem, modes, spec.layers(), scheme, grid).run(grid, 1, recorded::add);
            return recorded;
          } catch (DivergedException e) {
            return List.of();
          }
        });
  }

  private static List<Gap> times(double weight, List<Gap> gaps) {
    return gaps.stream().map(gap -> gap.times(weight)).toList();
  }

  private static List<Gap> each(List<Gap> a, List<Gap> b, BinaryOperator<Gap> combined) {
    return IntStream.range(0, a.size()).mapToObj(i -> combined.apply(a.get(i), b.get(i))).toList();
  }
}
