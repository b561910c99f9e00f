package io.qsweep.stepper;

import io.qsweep.ansatz.Vectors;
import io.qsweep.cost.ChangeEstimate;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.CostFunction;
import io.qsweep.cost.Residuals;
import io.qsweep.cost.SlopeInverse;
import io.qsweep.equation.Polynomial;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Lengths;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of a stage's cost functions, with where its search starts and where its answer goes. */
public final class Minimisation {
  /** Of the field's size: the least distance, so that a field at rest still has a scale. */
  private static final double LEAST_DISTANCE = 1e-12;

  private final FieldGroup group;
  private final Residuals residuals;
  private final CostForm form;
  private final CostFunction cost;
  private final ChangeEstimate change;
  private final double[] base;
  private final double[] point;

  public Minimisation(FieldGroup group, CostForm form) {
    this.group = group;
    this.form = form;
    List<Polynomial> increments = group.increments();
    residuals = new Residuals(increments, group.first, group.states);
    residuals.factorSlopes();
    List<Polynomial> stated = form == CostForm.PAPER ? group.residuals() : increments;
    cost = new CostFunction(stated, form, residuals, this::readOrigin, group.first, group.states);
    change = new ChangeEstimate(increments, group.states);
    base = new double[group.dimension()];
    point = new double[group.dimension()];
  }

  /** The stage's minimisations, in the equation's own units. */
  public static List<Minimisation> of(
      States states, Stage stage, double t, double dt, CostForm form) {
    return FieldGroup.of(states, stage, t, dt).stream()
        .map(group -> new Minimisation(group, form))
        .toList();
  }

  public CostFunction cost() {
    return cost;
  }

  /** At the base: the tests' weights, added up without signs, over the field's squared norm. */
  public double cancellation() {
    group.read(group.stage.resultLevel(), base);
    cost.prepare();
    return cost.tests(base).stream().mapToDouble(test -> Math.abs(test.weight())).sum()
        / Vectors.dot(base, base);
  }

  /**
   * Prepares the estimator, and returns the starting point: the latest state, or no change. Null
   * where all is zero, and so is the answer.
   */
  double @Nullable [] begin(Estimator estimator) {
    IdealStage.refuseSingular(residuals);
    group.read(group.stage.resultLevel(), base);
    residuals.averageSlopes();
    double fieldSize = Vectors.norm(base);
    double residual = change.residual();
    SlopeInverse slopes = residuals.inverse();
    double distance = group.stage.isImplicit() && slopes != null ? change.change(slopes) : residual;
    double fromBase = 0;
    if (form == CostForm.PAPER) {
      group.read(group.stage.sourceLevel(), point);
      Vectors.addScaled(base, -1, point);
      fromBase = Vectors.norm(base);
    } else {
      Arrays.fill(point, 0);
    }
    fieldSize += distance;
    if (!Double.isFinite(fieldSize + residual + fromBase)) {
      throw DivergedException.notFinite();
    }
    if (fieldSize + fromBase == 0) {
      return null;
    }
    if (group.states.problem().space().walled()) {
      fieldSize = group.baseSize() + distance;
    }
    distance = Math.max(distance + fromBase, LEAST_DISTANCE * fieldSize);
    residual = Math.max(residual + fromBase, LEAST_DISTANCE * fieldSize);
    estimator.prepare(
        new Lengths(distance, residual, Vectors.norm(point) + distance, fieldSize), point);
    return point;
  }

  private void readOrigin(double[] origin) {
    if (form == CostForm.PAPER) {
      group.read(group.stage.resultLevel(), origin);
    }
  }

  /** Stores the point that {@link #begin} returned, once an optimizer has moved it. */
  void finish() {
    if (form == CostForm.PAPER) {
      group.write(point);
    } else {
      group.add(point);
    }
  }
}
