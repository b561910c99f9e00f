package io.qsweep.stepper;

import io.qsweep.ansatz.Vectors;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finite differences on all grid points; an implicit stage takes Newton's method. */
public final class ClassicalStage implements StageSolver {
  private final States states;
  private final int level;
  private final int points;
  private final Map<Factor, double[]> shiftedCopies = new TreeMap<>();
  private final List<GridPolynomial> residuals = new ArrayList<>();
  private final List<Slope> slopes = new ArrayList<>();
  private final @Nullable PeriodicBandMatrix jacobian;
  private boolean linear = true;
  private boolean jacobianIsFixed = true;
  private boolean factored;

  public ClassicalStage(States states, Stage stage, double t, double dt) {
    this.states = states;
    this.level = stage.resultLevel();
    this.points = states.length();
    int reach = 0;
    for (Polynomial residual : stage.residuals(states.problem(), t, dt)) {
      if (!stage.isImplicit()) {
        // The residual is the unknown minus the result.
        residuals.add(onGrid(residual.filter(term -> term.unknowns() == 0).times(-1)));
        continue;
      }
      for (Factor unknown : residual.unknowns()) {
        Polynomial slope = residual.derivative(unknown);
        slopes.add(new Slope(residuals.size(), unknown, onGrid(slope)));
        linear &= slope.unknowns().isEmpty();
        jacobianIsFixed &= slope.degree() == 0;
        reach = Math.max(reach, Math.abs(unknown.shift()));
      }
      residuals.add(onGrid(residual));
    }
    jacobian = stage.isImplicit() ? new PeriodicBandMatrix(points, residuals.size(), reach) : null;
  }

  @Override
  public void solve() {
    if (jacobian == null) {
      refreshShiftedCopies();
      for (int field = 0; field < residuals.size(); field++) {
        System.arraycopy(residuals.get(field).evaluate(), 0, states.get(level, field), 0, points);
      }
    } else if (linear) {
      newtonStep(jacobian);
    } else {
      PeriodicBandMatrix matrix = jacobian;
      Iteration.untilSettled("Newton's method", () -> newtonStep(matrix));
    }
  }

  /** Returns the step's length as a fraction of the solution's. */
  private double newtonStep(PeriodicBandMatrix matrix) {
    refreshShiftedCopies();
    if (!(factored && jacobianIsFixed)) {
      matrix.clear();
      for (Slope slope : slopes) {
        Factor unknown = slope.unknown();
        matrix.add(
            slope.field(), unknown.operand().index(), unknown.shift(), slope.values().evaluate());
      }
      matrix.factor();
      factored = true;
    }
    double[][] step = new double[residuals.size()][];
    for (int field = 0; field < step.length; field++) {
      step[field] = residuals.get(field).evaluate();
    }
    matrix.solve(step);
    double moved = 0;
    double size = Double.MIN_NORMAL;
    for (int field = 0; field < step.length; field++) {
      Vectors.addScaled(states.get(level, field), -1, step[field]);
      moved += Vectors.norm(step[field]);
      size += Vectors.norm(states.get(level, field));
    }
    return moved / size;
  }

  private GridPolynomial onGrid(Polynomial polynomial) {
    return new GridPolynomial(
        polynomial,
        points,
        factor ->
            factor.shift() == 0
                ? source(factor)
                : shiftedCopies.computeIfAbsent(factor, unused -> new double[points]));
  }

  private double[] source(Factor factor) {
    return states.get(factor.isUnknown() ? factor.atLevel(level).operand() : factor.operand());
  }

  private void refreshShiftedCopies() {
    shiftedCopies.forEach(
        (factor, copy) -> {
          double[] source = source(factor);
          int shift = Math.floorMod(factor.shift(), points);
          System.arraycopy(source, shift, copy, 0, points - shift);
          System.arraycopy(source, 0, copy, points - shift, shift);
        });
  }
}
