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
    this.states = states;
    stepper = new Stepper(states, StageSolver::noiseFree);
  }

  /**
   * Steps to the end, and hands over the fields at each recorded time, from t = 0.
   *
   * @throws DivergedException if it blows up
   */
  public void run(TimeGrid grid, int parts, Consumer<List<Solution>> recorded) {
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

  /** Takes the step that follows {@code step} steps, in this many equal parts. */
  public void step(TimeGrid grid, long step, int parts) {
    double dt = grid.length(step + 1) / parts;
    for (int part = 0; part < parts; part++) {
      stepper.step(grid.time(step) + part * dt, dt);
    }
  }
}
