package io.qsweep.stepper;

import io.qsweep.cost.CostForm;
import io.qsweep.cost.CostFunction;
import io.qsweep.equation.Polynomial;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.List;

/** Each cost function's exact minimiser, found from the increment form, which rounds least. */
public final class IdealStage implements StageSolver {
  private final List<Runnable> minimisations = new ArrayList<>();

  public IdealStage(States states, Stage stage, double t, double dt) {
    List<Polynomial> residuals = stage.incrementResiduals(states.problem(), t, dt);
    for (FieldGroup group : FieldGroup.of(states, stage)) {
      List<Polynomial> own = group.own(residuals);
      CostFunction cost =
          own.stream().allMatch(IdealStage::hasConstantSlopes)
              ? new CostFunction(own, CostForm.INCREMENT, group.first(), states)
              : null;
      if (cost != null && cost.hasDirectMinimiser()) {
        minimisations.add(
            () -> {
              cost.prepare();
              group.add(stage.resultLevel(), cost.minimiser());
            });
      } else {
        GaussNewton leastSquares = new GaussNewton(own, states);
        minimisations.add(() -> group.add(stage.resultLevel(), leastSquares.minimiser()));
      }
    }
  }

  @Override
  public void solve() {
    minimisations.forEach(Runnable::run);
  }

  private static boolean hasConstantSlopes(Polynomial residual) {
    return residual.filter(term -> term.unknowns() > 0).degree() <= 1;
  }
}
