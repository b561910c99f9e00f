package io.qsweep.stepper;

import io.qsweep.cost.CostForm;
import io.qsweep.cost.CostFunction;
import io.qsweep.cost.Estimator;
import io.qsweep.cost.Meter;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.ShotSampler;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Optimizers;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Termination;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Solves a run's stages by an optimizer on their cost functions. */
public final class Variational implements StageSolver.Factory {
  private final CostForm form;
  private final Meter meter;
  private final @Nullable ShotSampler sampler;
  private final @Nullable ToDoubleFunction<Overlap> gates;
  private final Optimizer optimizer;
  private final Options options;
  private final RandomGenerator random;
  private long budgetHits;
  private int mostStates;

  /** {@code sampler} is null for exact values, and {@code gates} for the fast simulator. */
  public Variational(
      CostForm form,
      Meter meter,
      @Nullable ShotSampler sampler,
      @Nullable ToDoubleFunction<Overlap> gates,
      OptimizerSpec optimizer,
      RandomGenerator random) {
    this.form = form;
    this.meter = meter;
    this.sampler = sampler;
    this.gates = gates;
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
  public StageSolver create(FieldGroup group) {
    Minimisation minimisation = new Minimisation(group, form);
    CostFunction cost = minimisation.cost();
    mostStates = Math.max(mostStates, cost.mostStates());
    Estimator objective =
        sampler == null && gates == null && !optimizer.takesPlainSum(options)
            ? Estimator.exact(cost, meter)
            : Estimator.of(cost, meter, sampler, gates);
    return () -> {
      double[] point = minimisation.begin(objective);
      if (point == null) {
        return;
      }
      if (optimizer.minimize(objective, point, options, random) == Termination.OUT_OF_CALLS) {
        budgetHits++;
      }
      minimisation.finish();
    };
  }
}
