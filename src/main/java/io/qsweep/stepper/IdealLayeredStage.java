package io.qsweep.stepper;

import io.qsweep.layers.Layers;
import io.qsweep.layers.LevenbergMarquardt;

/** The local minimiser of a stage's cost on the layered ansatz, from the latest state's point. */
final class IdealLayeredStage implements StageSolver {
  private final LayeredSearch search;
  private final LevenbergMarquardt solver;

  IdealLayeredStage(FieldGroup group, Layers layers) {
    search = new LayeredSearch(group, layers);
    solver = new LevenbergMarquardt(search.fields, search.residuals);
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
