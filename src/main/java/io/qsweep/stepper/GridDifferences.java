package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The factors of some polynomials on the grid. A difference is taken from the one below it, by
 * subtracting neighbours, so its rounding is never that of a stencil's large weights.
 */
final class GridDifferences {
  private final int points;
  private final Function<Operand, double[]> operands;

  private final Map<Factor, double[]> differences = new TreeMap<>();

  /** Each comes after the one that it is taken from. */
  private final List<Runnable> updates = new ArrayList<>();

  GridDifferences(int points, Function<Operand, double[]> operands) {
    this.points = points;
    this.operands = operands;
  }

  /** The array that {@link #refresh} keeps the factor's values in. */
  double[] valuesOf(Factor factor) {
    if (factor.order() == 0) {
      return operands.apply(factor.operand());
    }
    double[] source = valuesOf(below(factor));
    return differences.computeIfAbsent(
        factor,
        unused -> {
          double[] result = new double[points];
          updates.add(
              factor.dx() == 1 ? () -> first(source, result) : () -> second(source, result));
          return result;
        });
  }

  void refresh() {
    updates.forEach(Runnable::run);
  }

  private static Factor below(Factor factor) {
    return new Factor(factor.operand(), 0, 0, factor.dxx() - (1 - factor.dx()));
  }

  private void first(double[] u, double[] result) {
    int last = points - 1;
    double weight = points / 2.0;
    result[0] = weight * (u[1] - u[last]);
    for (int i = 1; i < last; i++) {
      result[i] = weight * (u[i + 1] - u[i - 1]);
    }
    result[last] = weight * (u[0] - u[last - 1]);
  }

  private void second(double[] u, double[] result) {
    int last = points - 1;
    double weight = (double) points * points;
    result[0] = weight * ((u[1] - u[0]) - (u[0] - u[last]));
    for (int i = 1; i < last; i++) {
      result[i] = weight * ((u[i + 1] - u[i]) - (u[i] - u[i - 1]));
    }
    result[last] = weight * ((u[0] - u[last]) - (u[last] - u[last - 1]));
  }
}
