package io.qsweep.run;

import io.qsweep.ansatz.StateFamily;
import io.qsweep.equation.Problem;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Solution;
import io.qsweep.solver.TimeGrid;
import io.qsweep.state.States;
import io.qsweep.stepper.StageSolver;
import io.qsweep.stepper.Stepper;
import java.util.List;
import java.util.function.Consumer;

/** A problem being stepped through time without an optimizer, to check a run against. */
public final class Evolution {
  public final States states;

  private final Stepper stepper;

  public Evolution(Problem problem, StateFamily ansatz, Scheme scheme, TimeGrid grid) {
    this(new States(problem, scheme, ansatz, grid.finalTime()));
  }

  public Evolution(States states) {
    this(states, StageSolver::noiseFree);
  }

  public Evolution(States states, StageSolver.Factory solvers) {
    this.states = states;
    stepper = new Stepper(states, solvers);
  }

  /**
   * Steps to the end, and hands over the fields at each recorded time, from t = 0.
   *
   * @throws DivergedException if it blows up
   */
  public void run(TimeGrid grid, int parts, Consumer<List<Solution>> recorded) {
    settle(0);
    GrowthCheck growth = new GrowthCheck(states, grid);
    recorded.accept(Recorder.solutions(states));
    for (long step = 0; step < grid.steps(); ) {
      for (long until = grid.nextRecorded(step); step < until; step++) {
        step(grid, step, parts);
        growth.inspect(step + 1);
      }
      recorded.accept(Recorder.solutions(states));
    }
  }

  /** Solves the constraints on the current fields, as {@link #run} does first. */
  public void settle(double t) {
    stepper.settle(t);
  }

  /**
   * For grid values: takes the fields that evolve from a run on this grid or a finer one, and
   * solves for the others.
   */
  void settleOn(List<Solution> fields, double t) {
    Problem problem = states.problem();
    int field = 0;
    for (Solution typed : fields) {
      for (double[] part : typed.partsOnGrid(problem.space().side())) {
        if (!problem.isConstrained(field)) {
          double[] held = states.get(0, field);
          System.arraycopy(part, 0, held, 0, held.length);
          problem.lift(field).addTo(held, -1, t);
        }
        field++;
      }
    }
    settle(t);
  }

  /** Takes the step that follows {@code step} steps, in this many equal parts. */
  public void step(TimeGrid grid, long step, int parts) {
    double dt = grid.length(step + 1) / parts;
    for (int part = 0; part < parts; part++) {
      stepper.step(grid.time(step) + part * dt, dt);
    }
  }
}
