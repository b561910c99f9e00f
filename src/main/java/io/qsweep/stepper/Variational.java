package io.qsweep.stepper;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Termination;
import io.qsweep.terms.CostFunction;
import io.qsweep.trace.Trace;
import io.qsweep.trace.TracedObjective;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Solves a run's stages by an optimizer on their cost functions. */
public final class Variational implements StageSolver.Factory {

  private final CostForm form;
  private final Design design;
  private final Estimators estimators;
  private final Optimizer optimizer;
  private final Options options;
  private final RandomGenerator random;
  private long budgetHits;
  private @Nullable Trace trace;
  private final Consumer<Set<CircuitShape>> beforeUse;

  /** {@code beforeUse} is shown the kinds of circuit of each new cost, and may refuse them. */
  public Variational(
      CostForm form,
      Design design,
      Estimators estimators,
      Optimizer optimizer,
      Options options,
      RandomGenerator random,
      Consumer<Set<CircuitShape>> beforeUse) {
    this.beforeUse = beforeUse;
    this.form = form;
    this.design = design;
    this.estimators = estimators;
    this.optimizer = optimizer;
    this.options = options;
    this.random = random;
  }

  /** From now on, the values that the optimizer sees go to this too. */
  public void traceTo(@Nullable Trace kept) {
    trace = kept;
  }

  /** How many minimisations their call budget has cut off. */
  public long budgetHits() {
    return budgetHits;
  }

  @Override
  public StageSolver create(FieldGroup group) {
    Minimisation minimisation = Minimisation.of(group, form, design);
    CostFunction cost = minimisation.cost();
    beforeUse.accept(cost.shapes);
    Estimator estimator = estimators.of(cost, optimizer.takesPlainSum(options));
    Objective objective = minimisation.objective(estimator);
    return () -> {
      double[] point = minimisation.begin(estimator);
      if (point == null) {
        return;
      }
      Objective seen = trace == null ? objective : traced(objective, trace, group, point);
      if (optimizer.minimize(seen, point, options, random) == Termination.OUT_OF_CALLS) {
        budgetHits++;
      }
      estimators.meter().requireNotStopped();
      minimisation.finish();
    };
  }

  private Objective traced(Objective cost, Trace kept, FieldGroup group, double[] start) {
    return new TracedObjective(
        cost,
        kept,
        group.stage.keptLevel(),
        group.states.problem().fieldName(group.fields.get(0)),
        start,
        point -> estimators.meter().uncounted(() -> cost.evaluate(point)));
  }
}
