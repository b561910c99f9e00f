package io.qsweep.stepper;

import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Lengths;
import io.qsweep.optimizer.Objective;
import io.qsweep.terms.ChangeEstimate;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Residuals;
import io.qsweep.terms.SlopeInverse;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A minimisation whose point is the fields' coordinates, or their change. */
final class OverCoordinates extends Minimisation {
  private final Residuals residuals;
  private final CostForm form;

  private final ChangeEstimate change;
  private final double[] base;
  private final double[] point;

  OverCoordinates(FieldGroup group, CostForm form, Design design) {
    super(group, costOf(group, form, design));
    this.form = form;
    residuals = cost().residuals;
    change = new ChangeEstimate(group.increments(), group.states);
    base = new double[group.dimension()];
    point = new double[group.dimension()];
  }

  private static CostFunction costOf(FieldGroup group, CostForm form, Design design) {
    Residuals residuals = new Residuals(group.increments(), group.fields, group.states);
    if (form != CostForm.ENERGY) {
      residuals.factorSlopes();
    }
    Consumer<double[]> readOrigin =
        form != CostForm.INCREMENT
            ? origin -> group.read(group.stage.resultLevel(), origin)
            : origin -> {};
    return new CostFunction(
        group.stated(form), form, design, residuals, point -> point, readOrigin);
  }

  @Override
  public Objective objective(Estimator estimator) {
    return estimator;
  }

  @Override
  double[] randomPoint(RandomGenerator random) {
    Arrays.setAll(point, j -> random.nextGaussian() / Math.sqrt(point.length));
    return point;
  }

  @Override
  public double @Nullable [] begin(Estimator estimator) {
    IdealStage.refuseSingular(residuals);
    group.read(group.stage.resultLevel(), base);
    residuals.averageSlopes();
    double fieldSize = Vectors.norm(base);
    double residual = change.residual();
    SlopeInverse slopes = residuals.inverse();
    double distance = group.stage.isImplicit() && slopes != null ? change.change(slopes) : residual;
    SlopeInverse root = form == CostForm.ENERGY ? residuals.rootInverse() : null;
    residual = root == null ? residual : change.change(root);
    double fromBase = 0;
    if (form != CostForm.INCREMENT) {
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

  @Override
  public void finish() {
    if (form != CostForm.INCREMENT) {
      group.write(point);
    } else {
      group.add(point);
    }
  }
}
