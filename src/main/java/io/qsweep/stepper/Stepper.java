package io.qsweep.stepper;

import io.qsweep.scheme.StageEquations;
import io.qsweep.state.States;
import io.qsweep.threads.Interruption;

/** Takes time steps, deriving the stages again only when dt or a weight changes. */
public final class Stepper {
  private final States states;
  private final StageEquations[] stages;
  private final StageSolver.Factory factory;
  private final StageSolver[][] solvers;
  private double derivedDt = Double.NaN;

  public Stepper(States states, StageSolver.Factory factory) {
    this.states = states;
    this.stages = states.stages().toArray(new StageEquations[0]);
    this.factory = factory;
    this.solvers = new StageSolver[stages.length][];
  }

  /** Advances the fields at level 0 from time t to t + dt. */
  public void step(double t, double dt) {
    boolean stale = dt != derivedDt || states.problem().weightsDependOnTime();
    derivedDt = dt;
    for (int i = 0; i < stages.length; i++) {
      Interruption.check();
      if (stale) {
        solvers[i] =
            FieldGroup.of(states, stages[i], t, dt).stream()
                .map(one -> one.count > 1 ? new RescaledStage(one, factory) : factory.create(one))
                .toArray(StageSolver[]::new);
      }
      states.begin(stages[i], t, dt);
      if (!states.coefficients().functionsAreFinite()) {
        throw new DivergedException("a function or quotient of the fields is no longer finite");
      }
      for (StageSolver solver : solvers[i]) {
        solver.solve();
      }
    }
    states.advance();
  }
}
