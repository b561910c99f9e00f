package io.qsweep.stepper;

import io.qsweep.layers.Layers;

/** Solves one stage for one group of fields, step after step. */
public interface StageSolver {
  /**
   * Replaces the stage's base, which {@link io.qsweep.scheme.States#begin} has set, by its result.
   */
  void solve();

  /** What solves a stage with no optimizer, in whatever form the group's states have. */
  static StageSolver noiseFree(FieldGroup group) {
    Layers layers = group.states.layers();
    if (layers != null) {
      return new IdealLayeredStage(group, layers);
    }
    return group.states.modes() == null ? new ClassicalStage(group) : new IdealStage(group);
  }

  /** One of the ways to solve stages. */
  interface Factory {
    StageSolver create(FieldGroup group);
  }
}
