package io.qsweep.scheme;

import io.qsweep.equation.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The coefficients at each level of a time step, in the form that the fields have. One is computed
 * only once a stage has asked for it, and its arrays are never replaced.
 */
final class Coefficients {
  private final Problem problem;
  private final UnaryOperator<double[]> encoding;
  private final double[] times;
  private final Map<Integer, double[][]> byOperand = new HashMap<>();
  private final List<Integer> changing = new ArrayList<>();

  Coefficients(Problem problem, int levels, UnaryOperator<double[]> encoding) {
    this.problem = problem;
    this.encoding = encoding;
    times = new double[levels];
  }

  /** Its values at each level. */
  double[][] get(int operand) {
    return byOperand.computeIfAbsent(operand, this::tabulate);
  }

  /** Sets the coefficients that the stage reads. */
  void begin(Stage stage, double t, double dt) {
    times[stage.sourceLevel()] = t + stage.sourceTime() * dt;
    times[stage.resultLevel()] = t + stage.resultTime() * dt;
    for (int operand : changing) {
      refresh(operand, stage.sourceLevel());
      if (stage.isImplicit()) {
        refresh(operand, stage.resultLevel());
      }
    }
  }

  private double[][] tabulate(int operand) {
    double[][] levels = new double[times.length][];
    if (problem.isSteady(operand)) {
      Arrays.fill(levels, compute(operand, 0));
    } else {
      Arrays.setAll(levels, level -> compute(operand, level));
      changing.add(operand);
    }
    return levels;
  }

  private void refresh(int operand, int level) {
    double[] fresh = compute(operand, level);
    System.arraycopy(fresh, 0, get(operand)[level], 0, fresh.length);
  }

  private double[] compute(int operand, int level) {
    return encoding.apply(problem.onGrid(operand, times[level]));
  }
}
