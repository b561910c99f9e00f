package io.qsweep.stepper;

import io.qsweep.cost.CostForm;
import io.qsweep.cost.CostFunction;
import io.qsweep.cost.HadamardTest;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.Estimator;
import io.qsweep.optimizer.Objective;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One of a stage's cost functions, with where its search starts and where its answer goes. */
public abstract sealed class Minimisation permits InModes, InLayers {
  /** Of the field's size: the least distance, so that a field at rest still has a scale. */
  static final double LEAST_DISTANCE = 1e-12;

  final FieldGroup group;

  Minimisation(FieldGroup group) {
    this.group = group;
  }

  /** On the ansatz of the group's states. Layers have only the paper's cost. */
  public static Minimisation of(FieldGroup group, CostForm form) {
    Layers layers = group.states.layers();
    return layers == null ? new InModes(group, form) : new InLayers(group, layers);
  }

  /** The stage's minimisations, in the equation's own units. */
  public static List<Minimisation> of(
      States states, Stage stage, double t, double dt, CostForm form) {
    return FieldGroup.of(states, stage, t, dt).stream().map(group -> of(group, form)).toList();
  }

  public abstract CostFunction cost();

  /** What an optimizer gets of the cost's estimator. */
  public abstract Objective objective(Estimator estimator);

  /** The cost's circuits, for the states as they are now, at a random point. */
  public abstract List<HadamardTest> testsAt(RandomGenerator random);

  /** At the base: the tests' weights, added up without signs, over the field's squared norm. */
  public final double cancellation() {
    double[] base = new double[group.dimension()];
    group.read(group.stage.resultLevel(), base);
    cost().prepare();
    return cost().tests(base).stream().mapToDouble(test -> Math.abs(test.weight())).sum()
        / Vectors.dot(base, base);
  }

  /**
   * Prepares the estimator, and returns the starting point: the latest state, or no change. Null
   * where all is zero, and so is the answer.
   */
  public abstract double @Nullable [] begin(Estimator estimator);

  /** Stores the point that {@link #begin} returned, once an optimizer has moved it. */
  abstract void finish();
}
