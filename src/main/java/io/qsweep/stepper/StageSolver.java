package io.qsweep.stepper;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.cost.CostForm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves one stage for one group of fields, step after step. */
public interface StageSolver {
  /** Replaces the stage's base, which the states have set as it began, by its result. */
  void solve();

  /** What solves a stage with no optimizer, in whatever form the group's states have. */
  static StageSolver noiseFree(FieldGroup group) {
    StateFamily ansatz = group.states.ansatz();
    if (ansatz == GridValues.NONE) {
      return new ClassicalStage(group);
    }
    AngleChart chart = ansatz.chart(group.count).orElse(null);
    return chart == null ? new IdealStage(group) : new AngleSearch(group, chart).byLeastSquares();
  }

  /** The same for the minimiser of this cost, or with none that of the squared residual. */
  static Factory minimising(@Nullable CostForm form) {
    return group ->
        form == CostForm.ENERGY
                && group.stage.isImplicit()
                && group.states.ansatz() != GridValues.NONE
            ? EnergyStage.of(group.forCost(form))
            : noiseFree(group);
  }

  /** One of the ways to solve stages. */
  interface Factory {
    StageSolver create(FieldGroup group);

    /** What solves all the groups of a stage: here one after another. */
    default StageSolver ofStage(List<FieldGroup> groups) {
      StageSolver[] solvers =
          groups.stream()
              .map(one -> one.count > 1 ? new RescaledStage(one, this) : create(one))
              .toArray(StageSolver[]::new);
      return () -> {
        for (int i = 0; i < solvers.length; i++) {
          solvers[i].solve();
          groups.get(i).finish();
        }
      };
    }
  }
}
