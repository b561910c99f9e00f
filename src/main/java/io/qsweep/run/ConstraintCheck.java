package io.qsweep.run;

import io.qsweep.ansatz.GridValues;
import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Scheme;
import io.qsweep.state.States;
import io.qsweep.stepper.ClassicalStage;
import io.qsweep.stepper.DivergedException;
import io.qsweep.stepper.StageSolver;
import io.qsweep.stepper.Stepper;
import io.qsweep.threads.SharedCache;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a run's constraints have one solution. A search for the least cost cannot, since it
 * ends on a compromise where they have none, and on any where they have many. So finite differences
 * solve them too, on a coarse grid.
 */
final class ConstraintCheck {
  private static final SharedCache<List<Integer>> UNSOLVED = new SharedCache<>(1 << 20, block -> 0);
  private static final int POINTS_ON_A_LINE = 1 << 8;
  private static final int SIDE_IN_A_PLANE = 1 << 5;

  /** Times what a constraint does to its longest wave. Only rounding keeps this from infinity. */
  private static final double SINGULAR = 1e9;

  /** Less than this is far from a resonance. */
  private static final double SUSPECT = 30;

  /** At a resonance, half the spacing gives four times as much. */
  private static final double RESONANT = 3;

  private final States states;
  private final @Nullable Evolution onGrid;

  /** Throws DivergedException unless they have one on the initial data. */
  ConstraintCheck(States states) {
    this.states = states;
    Problem problem = states.problem();
    if (problem.constraints().blocks().isEmpty()) {
      onGrid = null;
      return;
    }
    Problem coarse = problem.withSide(Math.min(problem.space().side(), usualSide(problem)));
    List<Integer> unsolved = UNSOLVED.get(coarse.identity(), () -> unsolved(coarse));
    if (!unsolved.isEmpty()) {
      throw DivergedException.unsolved(problem, unsolved);
    }
    boolean mayEnd = states.ansatz() != GridValues.NONE && !problem.constraints().staySolvable();
    onGrid = mayEnd ? new Evolution(new States(coarse, Scheme.EULER)) : null;
  }

  /** The same for the fields as they are now, where that can have changed. */
  void inspect(double t) {
    if (onGrid != null) {
      onGrid.settleOn(Recorder.solutions(states), t);
    }
  }

  private static int usualSide(Problem problem) {
    return problem.space().isPlane() ? SIDE_IN_A_PLANE : POINTS_ON_A_LINE;
  }

  /** The first block that is singular on this grid or becomes so on finer ones; or none. */
  private static List<Integer> unsolved(Problem own) {
    int side = usualSide(own);
    double[] onOwn = amplifications(own);
    for (int block = 0; block < onOwn.length; block++) {
      if (!(onOwn[block] < SINGULAR)) {
        return own.constraints().blocks().get(block);
      }
    }
    try {
      double[] usual = own.space().side() == side ? onOwn : amplifications(own.withSide(side));
      for (int block = 0; block < usual.length; block++) {
        if (!(usual[block] < SINGULAR)
            || (usual[block] > SUSPECT && keepsGrowing(own, block, side, usual[block]))) {
          return own.constraints().blocks().get(block);
        }
      }
    } catch (InvalidInputException e) {
      // The data need not be finite at other points than the run's.
      return List.of();
    }
    return List.of();
  }

  private static boolean keepsGrowing(Problem problem, int block, int side, double first) {
    double second = amplifications(problem.withSide(2 * side))[block];
    return !(second < RESONANT * first)
        && !(amplifications(problem.withSide(4 * side))[block] < RESONANT * second);
  }

  /** By block. Infinite from the first that cannot be solved. */
  private static double[] amplifications(Problem problem) {
    double[] found =
        Vectors.of(problem.constraints().blocks().size(), block -> Double.POSITIVE_INFINITY);
    int[] solved = {0};
    StageSolver.Factory probing =
        group -> {
          ClassicalStage stage = new ClassicalStage(group);
          return () -> {
            stage.solve();
            found[solved[0]] = stage.amplification();
            solved[0]++;
          };
        };
    try {
      new Stepper(new States(problem, Scheme.EULER), probing).settle(0);
    } catch (DivergedException e) {
      found[Math.min(solved[0], found.length - 1)] = Double.POSITIVE_INFINITY;
    }
    return found;
  }
}
