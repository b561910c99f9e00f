package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.space.Space;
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
  private final Space space;
  private final Function<Operand, double[]> operands;

  private final Map<Factor, double[]> differences = new TreeMap<>();

  /** Each comes after the one that it is taken from. */
  private final List<Runnable> updates = new ArrayList<>();

  GridDifferences(Space space, Function<Operand, double[]> operands) {
    this.space = space;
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
          double[] result = new double[space.points()];
          updates.add(
              factor.dx() == 1
                  ? () -> space.firstDifference(source, result)
                  : () -> space.secondDifference(source, result));
          return result;
        });
  }

  void refresh() {
    updates.forEach(Runnable::run);
  }

  private static Factor below(Factor factor) {
    return new Factor(factor.operand(), 0, 0, factor.dxx() - (1 - factor.dx()));
  }
}
