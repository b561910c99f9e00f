package io.qsweep.solver;

import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.scheme.Scheme;
import io.qsweep.scheme.Stability;
import io.qsweep.stepper.DivergedException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A setting's ideal run, and how far it moves with a richer ansatz or on a finer grid. */
final class Variations {
  private static final int MOST_PARTS = 16;
  private final RunSpec spec;
  private final TimeGrid grid;
  private final Problem problem;
  private final @Nullable Integer modes;
  private @Nullable List<Solution> idealByStableScheme;

  Variations(RunSpec spec) {
    this.spec = spec;
    this.grid = spec.timeGrid();
    this.problem = new Problem(spec.equation(), spec.params(), spec.points());
    this.modes = spec.modesUsed();
  }

  /** The primary field at each recorded time; empty if the run diverges. */
  List<Solution> ideal() {
    return ideal(spec.scheme());
  }

  double distanceToRicherAnsatz(List<Solution> ideal) {
    if (modes == null) {
      return distance(ideal, problem, null, 1);
    }
    long wanted = RicherAnsatz.modes(problem, modes, grid);
    // Near the whole grid, finite differences are as quick, and leave nothing out.
    return distance(
        ideal, problem, slowdownInModes() * wanted >= spec.points() ? null : (int) wanted, 1);
  }

  /** About how many points in a direction take as long as one mode. */
  private int slowdownInModes() {
    boolean iterates =
        !spec.scheme().hasStabilityLimit()
            && problem.rhs(0, Stencils.DIFFERENCES).stream().anyMatch(rhs -> rhs.degree() > 1);
    return problem.space().isPlane() && problem.space().walled() && iterates ? 16 : 4;
  }

  double distanceToFinerGrid(List<Solution> ideal) {
    if (spec.layers() != null) {
      // The same layers hold less of a finer grid, so only finite differences show the grid's part.
      Variations classical = new Variations(spec.toBuilder().method(Method.CLASSICAL).build());
      List<Solution> recorded = classical.ideal();
      return recorded.isEmpty()
          ? Double.POSITIVE_INFINITY
          : classical.distanceToFinerGrid(recorded);
    }
    Problem finer = new Problem(spec.equation(), spec.params(), 2 * spec.points());
    // A first-order scheme needs a quarter of the step to lose as much error as the spacing does.
    int fewest = spec.scheme().order() == 1 ? 4 : 2;
    // A step such as dx^2/4 shrinks as it does in the run's series, and so stays stable.
    long asInSeries = Math.round(grid.dt() / spec.stepOn(finer.space()));
    return distance(ideal, finer, modes, (int) Math.max(fewest, Math.min(asInSeries, MOST_PARTS)));
  }

  /**
   * Where the varied run is past an explicit scheme's limit, both sides take the stablest that can
   * run.
   */
  private double distance(
      List<Solution> ideal, Problem varied, @Nullable Integer variedModes, int parts) {
    Scheme scheme = spec.scheme();
    if (!Stability.isPastLimit(
        varied, scheme, variedModes, grid.length(1) / parts, parts * grid.steps())) {
      double distance =
          distance(ideal, new Evolution(varied, variedModes, null, scheme, grid), parts);
      if (Double.isFinite(distance) || !scheme.hasStabilityLimit()) {
        return distance;
      }
    }
    Scheme stable = problem.hasFunctionsOfFields() ? Scheme.IMEX : Scheme.CRANK_NICOLSON;
    if (idealByStableScheme == null) {
      idealByStableScheme = ideal(stable);
    }
    return idealByStableScheme.isEmpty()
        ? Double.POSITIVE_INFINITY
        : distance(
            idealByStableScheme, new Evolution(varied, variedModes, null, stable, grid), parts);
  }

  private double distance(List<Solution> from, Evolution to, int parts) {
    MeanDistance distance = new MeanDistance(from);
    try {
      to.run(grid, parts, distance);
      return distance.mean();
    } catch (DivergedException e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private List<Solution> ideal(Scheme scheme) {
    List<Solution> recorded = new ArrayList<>();
    try {
      new Evolution(problem, modes, spec.layers(), scheme, grid).run(grid, 1, recorded::add);
      return recorded;
    } catch (DivergedException e) {
      return List.of();
    }
  }
}
