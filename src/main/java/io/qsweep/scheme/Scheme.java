package io.qsweep.scheme;

import java.util.List;

/** A time integrator, as the stages of one step. The last stage's result is the new state. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
public enum Scheme {
  CRANK_NICOLSON(new Stage(List.of(1.0), 0.5, 0, 0.5)),
  HEUN(new Stage(List.of(1.0), 1, 0, 0), new Stage(List.of(0.5, 0.5), 0.5, 1, 0)),
  /** The classical method, written in its stage values so that only states need storing. */
  RK4(
      new Stage(List.of(1.0), 0.5, 0, 0),
      new Stage(List.of(1.0, 0.0), 0.5, 0.5, 0),
      new Stage(List.of(1.0, 0.0, 0.0), 1, 0.5, 0),
      new Stage(List.of(-1.0 / 3, 1.0 / 3, 2.0 / 3, 1.0 / 3), 1.0 / 6, 1, 0));

  private final List<Stage> stages;

  Scheme(Stage... stages) {
    this.stages = List.of(stages);
  }

  public List<Stage> stages() {
    return stages;
  }

  public boolean isImplicit() {
    return stages.stream().anyMatch(Stage::isImplicit);
  }
}
