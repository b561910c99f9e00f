package io.qsweep.run;

import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.input.InvalidInputException;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.solver.TimeGrid;
import io.qsweep.stepper.DivergedException;
import io.qsweep.threads.SharedCache;
import java.util.List;

/**
 * Finds the step from which a nonlinear implicit stage has no solution, as past a blow-up. A search
 * for the least cost cannot tell, since it ends on a compromise there.
 */
final class BlowUpCheck {
  private static final long NEVER = Long.MAX_VALUE;
  private static final SharedCache<Long> KNOWN = new SharedCache<>(1 << 20, step -> 0);

  /** Blow-up shows on a coarse grid too. */
  private static final int ENOUGH_POINTS = 1 << 8;

  private BlowUpCheck() {}

  /** How many steps of the run have a solution; more than it has, if all do. */
  static long solvableSteps(Setup setup, Problem problem) {
    RunSpec spec = setup.spec();
    StateFamily ansatz = setup.ansatz();
    boolean searches = spec.optimizer() != null || !ansatz.isLinear();
    if (!searches
        || !spec.scheme().movesAllFieldsTogether(spec.equation())
        || isLinear(problem, spec.timeGrid())) {
      return NEVER;
    }
    return KNOWN.get(
        List.of(problem.identity(), spec.scheme(), spec.timeGrid(), ansatz.span()),
        () -> {
          long onGrid = solvedBy(spec, setup.problem(ENOUGH_POINTS), GridValues.NONE);
          // Modes can go on where finite differences cannot, as past a shock.
          return onGrid == NEVER || !ansatz.isLinear() ? onGrid : solvedBy(spec, problem, ansatz);
        });
  }

  private static boolean isLinear(Problem problem, TimeGrid grid) {
    return List.of(0.0, grid.length(1)).stream()
        .flatMap(t -> problem.rhs(t, Stencils.DIFFERENCES).stream())
        .flatMap(rhs -> rhs.monomials().stream())
        .filter(term -> term.factors().size() > 1)
        .noneMatch(term -> term.factors().get(1).operand().index() < problem.fieldCount());
  }

  private static long solvedBy(RunSpec spec, Problem problem, StateFamily ansatz) {
    TimeGrid grid = spec.timeGrid();
    long step = 0;
    try {
      Evolution evolution = new Evolution(problem, ansatz, spec.scheme(), grid);
      evolution.settle(0);
      for (; step < grid.steps(); step++) {
        evolution.step(grid, step, 1);
      }
      return NEVER;
    } catch (DivergedException e) {
      return step;
    } catch (InvalidInputException e) {
      // That is a fault of this check's method, or one that the run will meet and name itself.
      return NEVER;
    }
  }
}
