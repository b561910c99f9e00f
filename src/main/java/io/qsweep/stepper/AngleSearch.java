package io.qsweep.stepper;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.ansatz.LevenbergMarquardt;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Line;
import io.qsweep.terms.Residuals;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a search over a group's norms and angles starts, on what scale, and where its end goes. */
final class AngleSearch {
  /** About how much of their turning moves a state, since the angles work against each other. */
  private static final double EFFECTIVE_TURN = 0.2;

  final AngleChart chart;
  final List<Polynomial> stated;
  final Residuals residuals;
  final FieldGroup group;

  private final double[] point;
  private double distance;

  AngleSearch(FieldGroup group, AngleChart chart) {
    this.group = group;
    this.chart = chart;
    // A difference of a fitted coefficient is not the fit of its difference, so these keep the
    // shifts that the circuits have.
    stated = group.stated(CostForm.PAPER);
    residuals = new Residuals(stated, group.fields, group.states);
    point = new double[chart.dimension()];
  }

  /** The latest state's point. Null where all is zero, and so is the result. */
  double @Nullable [] begin() {
    IdealStage.refuseSingular(residuals);
    double largest = 0;
    distance = 0;
    for (int i = 0; i < group.count; i++) {
      for (int level = 0; level <= group.stage.sourceLevel(); level++) {
        largest = Math.max(largest, Math.abs(pointOf(level, i)[0]) * group.perUnit(i));
      }
      distance += Math.max(change(i), towardsBase(i));
    }
    if (!Double.isFinite(largest + distance)) {
      throw DivergedException.notFinite();
    }
    boolean isZero = largest + distance == 0;
    chart.expect(isZero ? 1 : largest + distance);
    for (int i = 0; i < group.count; i++) {
      double[] latest = pointOf(group.stage.sourceLevel(), i);
      System.arraycopy(latest, 0, point, i * latest.length, latest.length);
      point[i * latest.length] *= group.perUnit(i) / chart.unit();
    }
    if (isZero) {
      finish();
    }
    return isZero ? null : point;
  }

  /** Solves the stage with no optimizer: the local minimiser, from the latest state's point. */
  StageSolver byLeastSquares() {
    LevenbergMarquardt solver = new LevenbergMarquardt(chart, residuals);
    return () -> {
      if (begin() != null) {
        residuals.prepare();
        if (!Double.isFinite(solver.minimise(point))) {
          throw DivergedException.notFinite();
        }
        finish();
      }
    };
  }

  /** Roughly how far the stage moves the fields. */
  double distance() {
    return distance;
  }

  /** Makes the point the stage's result. */
  void finish() {
    group.write(chart.valuesAt(point));
    for (int i = 0; i < group.count; i++) {
      double[] result = pointOf(group.stage.resultLevel(), i);
      System.arraycopy(point, i * result.length, result, 0, result.length);
      result[0] *= group.unit(i) * chart.unit();
    }
  }

  /**
   * A difference's norm would take a circuit here. So each is taken to act on the longest wave, and
   * only the states' own norms are read.
   */
  private double change(int field) {
    double drive = 0;
    double damping = 0;
    for (Monomial term : group.increments().get(field).monomials()) {
      double size = Math.abs(term.weight());
      for (Factor factor : term.factors()) {
        size *=
            group.states.problem().space().power(Line::leastWavenumber, factor.stencil().orders());
        size *= factor.isUnknown() ? 1 : rootMeanSquare(factor.operand());
      }
      drive += term.unknowns() == 0 ? size : 0;
      boolean own =
          term.unknowns() == 1
              && term.factors().get(0).operand().index() == group.fields.get(field);
      damping += own ? size : 0;
    }
    return drive * Math.sqrt(group.states.length()) / Math.max(1, damping);
  }

  /** From the latest state, as far as the points of the earlier ones show it. */
  private double towardsBase(int field) {
    double[] latest = pointOf(group.stage.sourceLevel(), field);
    double sum = 0;
    for (int level = 0; level < group.stage.sourceLevel(); level++) {
      double[] apart = pointOf(level, field).clone();
      double radius = Math.min(Math.abs(apart[0]), Math.abs(latest[0])) / 2;
      Arrays.setAll(apart, j -> (apart[j] - latest[j]) * (j == 0 ? 1 : EFFECTIVE_TURN * radius));
      sum += Math.abs(group.stage.stateWeights().get(level)) * Vectors.norm(apart);
    }
    return sum * group.perUnit(field);
  }

  private double rootMeanSquare(Operand known) {
    if (known.index() >= group.states.problem().fieldCount()) {
      return group.states.rootMeanSquare(known.index());
    }
    double norm = group.states.point(Factor.of(known.level(), known.index()))[0];
    return Math.abs(norm) / Math.sqrt(group.states.length());
  }

  private double[] pointOf(int level, int field) {
    return group.states.point(Factor.of(level, group.fields.get(field)));
  }
}
