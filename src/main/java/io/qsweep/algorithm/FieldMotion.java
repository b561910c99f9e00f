package io.qsweep.algorithm;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.ansatz.Tangents;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.linalg.Vectors;
import io.qsweep.scheme.Stage;
import io.qsweep.state.States;
import io.qsweep.stepper.DivergedException;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.terms.Force;
import io.qsweep.terms.Metric;
import io.qsweep.terms.TestList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One field's part in one stage of McLachlan's principle, step after step. */
final class FieldMotion {
  /** Of a field's norm: its tangents are not true for a step that takes it further sideways. */
  private static final double MOST_TURN = 0.5;

  final int field;
  private final FieldGroup group;
  private final States states;
  private final Stage stage;
  private final Design design;
  private final Tangents tangents;
  private final AngleChart chart;
  private final Projector toRate;
  private final boolean driven;
  private @Nullable Realignment realignment;

  FieldMotion(FieldGroup group, Design design, double cutoff) {
    this.group = group;
    this.design = design;
    states = group.states();
    stage = (Stage) group.stage();
    field = group.fields().get(0);
    tangents = states.ansatz().tangents().orElseThrow();
    chart = states.ansatz().chart(1).orElseThrow();
    Polynomial rate = group.ofRate();
    toRate = new Projector(new Metric(tangents, design, states, field), forceOf(rate), cutoff);
    driven = isDriven(rate, field);
  }

  /**
   * Whether a term of its rate does not hold the field, and so can move it from zero or through it.
   */
  static boolean isDriven(Polynomial rate, int field) {
    return rate.monomials().stream()
        .anyMatch(
            term -> term.factors().stream().noneMatch(factor -> factor.operand().index() == field));
  }

  Set<CircuitShape> shapes() {
    return toRate.force().shapes();
  }

  boolean isZero() {
    return pointAt(stage.sourceLevel())[0] == 0;
  }

  /** The tests of its rate at the latest state. */
  List<TestList> begin() {
    tangents.moveTo(pointAt(stage.sourceLevel()));
    toRate.force().prepareAtTheField();
    return toRate.tests();
  }

  /**
   * Takes the values of those tests, and applies the scheme to the points. False if the field is
   * too small for that.
   */
  boolean advance(Iterator<double[]> values) {
    Projection rate = toRate.from(values);
    double norm = pointAt(stage.sourceLevel())[0];
    if (driven && group.dt() * rate.across > MOST_TURN * Math.abs(norm)) {
      return false;
    }
    double[] point = new double[tangents.count()];
    double time = group.dt() * stage.explicitWeight();
    point[0] = time * rate.along;
    for (int angle = 0; angle < rate.weights.length; angle++) {
      point[1 + angle] = 2 * time * rate.weights[angle] / norm;
    }
    for (int level = 0; level <= stage.sourceLevel(); level++) {
      Vectors.addScaled(point, stage.stateWeights().get(level), pointAt(level));
    }
    finish(point);
    return true;
  }

  /** Applies the scheme to the fields themselves, and searches for the result's point. */
  void realign(Bench bench) {
    if (realignment == null) {
      Force ofResult = forceOf(group.stated(CostForm.PAPER).get(0));
      bench.beforeUse().accept(ofResult.shapes());
      realignment =
          new Realignment(
              new Projector(toRate.metric(), ofResult, toRate.cutoff()),
              tangents,
              bench.estimators());
    }
    double[] point = pointAt(stage.sourceLevel()).clone();
    realignment.move(point);
    finish(point);
  }

  private void finish(double[] point) {
    if (!Double.isFinite(Vectors.norm(point))) {
      throw DivergedException.notFinite();
    }
    System.arraycopy(point, 0, pointAt(stage.resultLevel()), 0, point.length);
    double[] values = chart.valuesAt(point);
    System.arraycopy(values, 0, states.get(stage.resultLevel(), field), 0, values.length);
  }

  private Force forceOf(Polynomial residual) {
    return new Force(residual, Factor.of(stage.sourceLevel(), field), tangents, design, states);
  }

  private double[] pointAt(int level) {
    return states.point(Factor.of(level, field));
  }
}
