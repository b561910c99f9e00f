package io.qsweep.diagnosis;

import io.qsweep.equation.Problem;
import io.qsweep.input.InvalidInputException;
import io.qsweep.run.Evolution;
import io.qsweep.run.Recorder;
import io.qsweep.run.Run;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Solution;
import io.qsweep.solver.TimeGrid;
import io.qsweep.state.States;
import io.qsweep.stepper.DivergedException;
import io.qsweep.threads.Interruption;
import io.qsweep.threads.SharedCache;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The errors of two answers that take no work, as mean L1 distances of the primary field over
 * recorded t > 0. One that is past the limit, or cannot be known, is infinite.
 *
 * @param still that of a field that stays at the initial data, which a stationary one lacks
 * @param zero that of a field that is zero
 */
public record IdleErrors(double still, double zero) {
  private static final IdleErrors TOO_LARGE =
      new IdleErrors(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** On a finer grid, this many points stand for all. */
  private static final int ENOUGH_POINTS = 1 << 16;

  private static final SharedCache<IdleErrors> RECENT = new SharedCache<>(1 << 20, errors -> 0);

  /** The true solution, asked for at one recorded step after another. */
  private interface Truth {
    /** Null where it is not known. */
    @Nullable Solution advance(long fromStep, long toStep);
  }

  public double least() {
    return Math.min(still, zero);
  }

  /** Against the exact solution. */
  public static IdleErrors fromExact(RunSpec spec, double limit) {
    Problem problem = new Problem(spec.equation(), spec.params(), side(spec));
    Solution first = Recorder.solution(new States(problem, spec.scheme()), 0);
    TimeGrid grid = spec.timeGrid();
    Truth exact =
        (from, to) -> {
          double[] real = problem.exact().onGrid(0, grid.time(to));
          double[] last = problem.exact().onGrid(problem.partner(0), grid.time(to));
          return real == null || last == null
              ? null
              : new Solution(
                  first.bases(), first.space(), real, first.imaginary() == null ? null : last);
        };
    return measure(spec, first, exact, limit);
  }

  /** Against this ideal run, which is repeated only until both are past the limit. */
  public static IdleErrors fromIdeal(RunSpec ideal, double limit) {
    return RECENT.get(List.of(ideal.runId(), limit), () -> evolve(ideal, limit));
  }

  private static IdleErrors evolve(RunSpec ideal, double limit) {
    TimeGrid grid = ideal.timeGrid();
    try {
      Evolution evolution = new Evolution(Run.initialStates(Setup.of(ideal)));
      evolution.settle(0);
      Truth stepped =
          (from, to) -> {
            for (long step = from; step < to; step++) {
              evolution.step(grid, step, 1);
            }
            return Recorder.solution(evolution.states, 0);
          };
      return measure(ideal, Recorder.solution(evolution.states, 0), stepped, limit);
    } catch (DivergedException | InvalidInputException | ArithmeticException | OutOfMemoryError e) {
      return TOO_LARGE;
    }
  }

  private static IdleErrors measure(RunSpec spec, Solution first, Truth truth, double limit) {
    TimeGrid grid = spec.timeGrid();
    double[] zeros = new double[first.values().length];
    Solution nothing =
        new Solution(first.bases(), first.space(), zeros, first.imaginary() == null ? null : zeros);
    if (grid.steps() == 0) {
      Solution only = truth.advance(0, 0);
      double size = only == null ? TOO_LARGE.zero : nothing.distanceTo(only, side(spec));
      return size <= limit ? new IdleErrors(TOO_LARGE.still, size) : TOO_LARGE;
    }
    double times = (double) grid.recordedTimes() - 1;
    double still = 0;
    double zero = 0;
    for (long step = 0; step < grid.steps(); step = grid.nextRecorded(step)) {
      Interruption.check();
      Solution now = truth.advance(step, grid.nextRecorded(step));
      if (now == null) {
        return TOO_LARGE;
      }
      still += first.distanceTo(now, side(spec)) / times;
      zero += nothing.distanceTo(now, side(spec)) / times;
      if (!(Math.min(still, zero) <= limit)) {
        return TOO_LARGE;
      }
    }
    return new IdleErrors(
        still <= limit ? still : TOO_LARGE.still, zero <= limit ? zero : TOO_LARGE.zero);
  }

  private static int side(RunSpec spec) {
    return Math.min(spec.points(), spec.space().sideOf(ENOUGH_POINTS));
  }
}
