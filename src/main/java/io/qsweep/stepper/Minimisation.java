package io.qsweep.stepper;

import io.qsweep.ansatz.Vectors;
import io.qsweep.cost.ChangeEstimate;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.CostFunction;
import io.qsweep.cost.Estimator;
import io.qsweep.equation.Polynomial;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One of a stage's cost functions, with where its search starts and where its answer goes. */
public final class Minimisation {
  /** Of the field's size: the least distance, so that a field at rest still has a scale. */
  private static final double LEAST_DISTANCE = 1e-12;

  private final FieldGroup group;
  private final Stage stage;
  private final CostForm form;
  private final CostFunction cost;
  private final ChangeEstimate change;
  private final double[] base;
  private final double[] point;

  private Minimisation(
      FieldGroup group, Stage stage, CostForm form, CostFunction cost, ChangeEstimate change) {
    this.group = group;
    this.stage = stage;
    this.form = form;
    this.cost = cost;
    this.change = change;
    this.base = new double[group.dimension()];
    this.point = new double[group.dimension()];
  }

  /** The stage's minimisations: one for each field, or a joint one if it is implicit. */
  public static List<Minimisation> of(
      States states, Stage stage, double t, double dt, CostForm form) {
    List<Polynomial> increments = stage.incrementResiduals(states.problem(), t, dt);
    List<Polynomial> residuals =
        form == CostForm.PAPER ? stage.residuals(states.problem(), t, dt) : increments;
    List<Minimisation> all = new ArrayList<>();
    for (FieldGroup group : FieldGroup.of(states, stage)) {
      CostFunction cost = new CostFunction(group.own(residuals), form, group.first(), states);
      ChangeEstimate change = new ChangeEstimate(group.own(increments), states);
      all.add(new Minimisation(group, stage, form, cost, change));
    }
    return all;
  }

  public CostFunction cost() {
    return cost;
  }

  /** Prepares the estimator, and returns the starting point: the latest state, or no change. */
  double[] begin(Estimator estimator) {
    group.read(stage.resultLevel(), base);
    double fieldSize = Vectors.norm(base);
    double distance = change.current();
    if (form == CostForm.PAPER) {
      group.read(stage.sourceLevel(), point);
      Vectors.addScaled(base, -1, point);
      distance += Vectors.norm(base);
    } else {
      Arrays.fill(point, 0);
    }
    if (!Double.isFinite(fieldSize + distance)) {
      throw new DivergedException("the solution is no longer finite");
    }
    double scale = fieldSize + distance;
    distance = Math.max(distance, LEAST_DISTANCE * (scale > 0 ? scale : 1));
    estimator.prepare(distance, Vectors.norm(point) + distance);
    return point;
  }

  /** Stores the point that {@link #begin} returned, once an optimizer has moved it. */
  void finish() {
    if (form == CostForm.PAPER) {
      group.write(stage.resultLevel(), point);
    } else {
      group.add(stage.resultLevel(), point);
    }
  }
}
