package io.qsweep.stepper;

import io.qsweep.cost.CostForm;
import io.qsweep.cost.CostFunction;
import io.qsweep.cost.Estimator;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Termination;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Solves a run's stages by an optimizer on their cost functions. */
public final class Variational implements StageSolver.Factory {
  private final CostForm form;
  private final Function<CostFunction, Estimator> estimators;
  private final Optimizer optimizer;
  private final Options options;
  private final RandomGenerator random;
  private long budgetHits;
  private int mostStates;

  public Variational(
      CostForm form,
      Function<CostFunction, Estimator> estimators,
      OptimizerSpec optimizer,
      RandomGenerator random) {
    this.form = form;
    this.estimators = estimators;
    this.optimizer = Optimizers.named(optimizer.name());
    this.options = Options.of(this.optimizer, optimizer.options());
    this.random = random;
  }

  /** How many minimisations their call budget has cut off. */
  public long budgetHits() {
    return budgetHits;
  }

  /** The most states that one circuit has had to load. */
  public int mostStates() {
    return mostStates;
  }

  @Override
  public StageSolver create(States states, Stage stage, double t, double dt) {
    List<Minimisation> minimisations = Minimisation.of(states, stage, t, dt, form);
    Estimator[] objectives = new Estimator[minimisations.size()];
    for (int i = 0; i < objectives.length; i++) {
      objectives[i] = estimators.apply(minimisations.get(i).cost());
      mostStates = Math.max(mostStates, minimisations.get(i).cost().mostStates());
    }
    return () -> {
      for (int i = 0; i < objectives.length; i++) {
        double[] point = minimisations.get(i).begin(objectives[i]);
        if (optimizer.minimize(objectives[i], point, options, random) == Termination.OUT_OF_CALLS) {
          budgetHits++;
        }
        minimisations.get(i).finish();
      }
    };
  }
}
