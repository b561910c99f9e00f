package io.qsweep.stepper;

/** Solves one stage for one group of fields, step after step. */
public interface StageSolver {
  /**
   * Replaces the stage's base, which {@link io.qsweep.scheme.States#begin} has set, by its result.
   */
  void solve();

  /** One of the ways to solve stages. */
  interface Factory {
    StageSolver create(FieldGroup group);
  }
}
