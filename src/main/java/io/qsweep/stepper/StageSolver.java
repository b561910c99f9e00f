package io.qsweep.stepper;

import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;

/** Solves one stage, step after step. */
public interface StageSolver {
  /** Replaces the stage's base, which {@link States#begin} has set, by its result. */
  void solve();

  /** One of the ways to solve stages. */
  interface Factory {
    /** A solver for steps of length dt. The time t matters only to weights that depend on it. */
    StageSolver create(States states, Stage stage, double t, double dt);
  }
}
