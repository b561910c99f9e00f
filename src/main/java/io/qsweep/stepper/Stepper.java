package io.qsweep.stepper;

import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Constraint;
import io.qsweep.scheme.StageEquations;
import io.qsweep.state.States;
import io.qsweep.threads.Interruption;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes time steps, deriving the stages again only when dt or a weight changes. */
public final class Stepper {
  private final States states;
  private final StageSolver.Factory factory;
  private final Solved[] atStart;
  private final Solved[] inAStep;
  private double derivedDt = Double.NaN;

  /** A stage or a constraint, with what solves it. */
  private final class Solved {
    private final StageEquations stage;
    private @Nullable StageSolver solver;

    Solved(StageEquations stage) {
      this.stage = stage;
    }

    void solve(double t, double dt, boolean stale) {
      Interruption.check();
      if (stale || solver == null) {
        solver = factory.ofStage(FieldGroup.of(states, stage, t, dt));
      }
      states.begin(stage, t, dt);
      // A function that a constraint does not read may still be at a guess.
      if (!(stage instanceof Constraint) && !states.coefficients().functionsAreFinite()) {
        throw new DivergedException("a function or quotient of the fields is no longer finite");
      }
      solver.solve();
    }
  }

  public Stepper(States states, StageSolver.Factory factory) {
    this.states = states;
    this.factory = factory;
    atStart = states.atStart().stream().map(Solved::new).toArray(Solved[]::new);
    inAStep = states.inAStep().stream().map(Solved::new).toArray(Solved[]::new);
  }

  /** Solves the constraints on the fields at level 0, as a run must before its first step. */
  public void settle(double t) {
    for (Solved constraint : atStart) {
      solve(constraint, t, 0, states.problem().weightsDependOnTime());
    }
  }

  /** Advances the fields at level 0 from time t to t + dt. */
  public void step(double t, double dt) {
    boolean stale = dt != derivedDt || states.problem().weightsDependOnTime();
    derivedDt = dt;
    for (Solved stage : inAStep) {
      solve(stage, t, dt, stale);
    }
    states.advance();
  }

  private void solve(Solved each, double t, double dt, boolean stale) {
    try {
      each.solve(t, dt, stale);
    } catch (DivergedException e) {
      if (each.stage instanceof Constraint constraint && isFinite(constraint.sourceLevel())) {
        throw DivergedException.unsolved(states.problem(), constraint.fields());
      }
      throw e;
    }
  }

  private boolean isFinite(int level) {
    return IntStream.range(0, states.problem().fieldCount())
        .allMatch(field -> Double.isFinite(Vectors.norm(states.get(level, field))));
  }
}
