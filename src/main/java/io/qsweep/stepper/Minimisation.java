package io.qsweep.stepper;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardTest;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.Estimator;
import io.qsweep.optimizer.Objective;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Term;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One of a stage's cost functions, with where its search starts and where its answer goes. */
public abstract sealed class Minimisation permits OverCoordinates, OverAngles {
  /** Of the field's size: the least distance, so that a field at rest still has a scale. */
  static final double LEAST_DISTANCE = 1e-12;

  final FieldGroup group;
  private final CostFunction cost;

  Minimisation(FieldGroup group, CostFunction cost) {
    this.group = group;
    this.cost = cost;
  }

  /** On the ansatz of the group's states. One that is not linear has no cost of a change. */
  public static Minimisation of(FieldGroup given, CostForm form, Design design) {
    FieldGroup group = given.forCost(form);
    AngleChart chart = group.states.ansatz().chart(group.count).orElse(null);
    return chart == null
        ? new OverCoordinates(group, form, design)
        : new OverAngles(new AngleSearch(group, chart), form, design);
  }

  public final CostFunction cost() {
    return cost;
  }

  /** What an optimizer gets of the cost's estimator. */
  public abstract Objective objective(Estimator estimator);

  /** The cost's circuits, for the states as they are now, at a random point. */
  public final List<HadamardTest> testsAt(RandomGenerator random) {
    cost.prepareTests();
    double[] point = randomPoint(random);
    cost.tests.moveTo(cost.chart.apply(point));
    return cost.tests.circuits(point);
  }

  abstract double[] randomPoint(RandomGenerator random);

  /** At the base: the tests' weights, added up without signs, over the field's squared norm. */
  public final double cancellation() {
    double[] base = new double[group.dimension()];
    group.read(group.stage.resultLevel(), base);
    cost.prepareTests();
    cost.tests.moveTo(base);
    DoubleStream weights = Arrays.stream(cost.tests.tested()).mapToDouble(Term::signedScale);
    return weights.map(Math::abs).sum() / Vectors.dot(base, base);
  }

  /**
   * Prepares the estimator, and returns the starting point: the latest state, or no change. Null
   * where all is zero, and so is the answer.
   */
  public abstract double @Nullable [] begin(Estimator estimator);

  /** Stores the point that {@link #begin} returned, once an optimizer has moved it. */
  public abstract void finish();
}
