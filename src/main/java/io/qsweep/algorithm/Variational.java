package io.qsweep.algorithm;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Preparation;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Meter;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Termination;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.stepper.Minimisation;
import io.qsweep.stepper.StageSolver;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Derivation;
import io.qsweep.trace.TracedObjective;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Solves each stage by an optimizer on its cost function.
 *
 * @param lookUp gives the optimizer, which can mean a search of every jar
 * @param given the optimizer's options
 */
public record Variational(
    CostForm form, Design design, Supplier<Optimizer> lookUp, Map<String, String> given)
    implements StageAlgorithm {

  @Override
  public Set<CircuitShape> shapes(FieldGroup group, Preparation preparation) {
    return new Derivation(
            group.forCost(form).stated(form),
            group.fields(),
            form,
            design,
            preparation,
            group.states())
        .shapes();
  }

  @Override
  public List<HadamardTest> tests(FieldGroup group, RandomGenerator random) {
    return Minimisation.of(group, form, design).testsAt(random);
  }

  @Override
  public StageSolver.Factory solvers(Bench bench) {
    Optimizer optimizer = lookUp.get();
    Options options = Options.of(optimizer, given);
    return group -> solver(group, optimizer, options, bench);
  }

  private StageSolver solver(FieldGroup group, Optimizer optimizer, Options options, Bench bench) {
    Minimisation minimisation = Minimisation.of(group, form, design);
    CostFunction cost = minimisation.cost();
    bench.beforeUse().accept(cost.shapes);
    Estimator estimator = bench.estimators().of(cost, optimizer.takesPlainSum(options));
    Objective objective = minimisation.objective(estimator);
    Meter meter = bench.estimators().meter();
    return () -> {
      double[] point = minimisation.begin(estimator);
      if (point == null) {
        return;
      }
      Objective seen = traced(objective, bench, group, point);
      if (optimizer.minimize(seen, point, options, bench.random()) == Termination.OUT_OF_CALLS) {
        meter.countBudgetHit();
      }
      meter.requireNotStopped();
      minimisation.finish();
    };
  }

  private static Objective traced(Objective cost, Bench bench, FieldGroup group, double[] start) {
    return bench.trace() == null
        ? cost
        : new TracedObjective(
            cost,
            bench.trace(),
            group.stage().keptLevel(),
            group.states().problem().fieldName(group.fields().get(0)),
            start,
            point -> bench.estimators().meter().uncounted(() -> cost.evaluate(point)));
  }
}
