package io.qsweep.stepper;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.ansatz.LevenbergMarquardt;

/** The local minimiser of a stage's cost over norms and angles, from the latest state's point. */
final class IdealAngleStage implements StageSolver {
  private final AngleSearch search;
  private final LevenbergMarquardt solver;

  IdealAngleStage(FieldGroup group, AngleChart chart) {
    search = new AngleSearch(group, chart);
    solver = new LevenbergMarquardt(search.chart, search.residuals);
  }

  @Override
  public void solve() {
    double[] point = search.begin();
    if (point != null) {
      search.residuals.prepare();
      if (!Double.isFinite(solver.minimise(point))) {
        throw DivergedException.notFinite();
      }
      search.finish();
    }
  }
}
