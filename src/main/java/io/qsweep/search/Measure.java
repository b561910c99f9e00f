package io.qsweep.search;

import io.qsweep.equation.Problem;
import io.qsweep.solver.RunSpec;
import java.util.Locale;

/** The column of runs that a target bounds. */
public enum Measure {
  L1_MEAN,
  /** Where there is no exact solution. */
  L1_TO_IDEAL;

  private static final int POINTS_TO_TRY = 16;

  static Measure of(RunSpec spec) {
    Problem problem =
        new Problem(spec.equation(), spec.params(), Math.min(spec.points(), POINTS_TO_TRY));
    return problem.exact(0, spec.finalTime()) == null ? L1_TO_IDEAL : L1_MEAN;
  }

  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  double of(RunOutcome outcome) {
    return this == L1_MEAN ? outcome.l1Mean() : outcome.l1ToIdeal();
  }
}
