package io.qsweep.stepper;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Problem;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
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
  private final Problem problem;
  private final Function<Factor, double[]> held;

  private final Map<Factor, double[]> differences = new TreeMap<>();

  /** Each comes after the one that it is taken from. */
  private final List<Runnable> updates = new ArrayList<>();

  /** {@code held} gives the values of what a state {@link Problem#held holds}. */
  GridDifferences(Problem problem, Function<Factor, double[]> held) {
    this.problem = problem;
    this.held = held;
  }

  /** The array that {@link #refresh} keeps the factor's values in. */
  double[] valuesOf(Factor factor) {
    if (factor.equals(problem.held(factor))) {
      return held.apply(factor);
    }
    Space space = problem.space();
    // The first difference comes last, so what each is taken from has the field's own symmetry.
    Walls walls = problem.walls(factor.operand().index());
    double[] source = valuesOf(below(factor));
    return differences.computeIfAbsent(
        factor,
        unused -> {
          double[] result = new double[space.points()];
          updates.add(
              factor.dx() == 1
                  ? () -> space.firstDifference(source, walls, result)
                  : () -> space.secondDifference(source, walls, result));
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
