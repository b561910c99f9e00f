package io.qsweep.stepper;

import io.qsweep.ansatz.Vectors;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Slope;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * An implicit stage's Jacobian on the grid, factored. A fourth difference has weights near N⁴,
 * beside which the identity would round away. So a field's second differences are unknowns of their
 * own, and no entry has more than one stencil of three points.
 */
final class GridJacobian {
  /** By the order of the difference: the weights of three points, in units of the spacing. */
  private static final double[][] STENCILS = {{0, 1, 0}, {-0.5, 0, 0.5}, {1, -2, 1}};

  private final Problem problem;
  private final double density;
  private final List<Slope> slopes;
  private final ImplicitFunctions functions;

  /** For each field, the place of itself and of each second difference among the unknowns. */
  private final int[][] places;

  private final BandMatrix matrix;

  GridJacobian(Problem problem, List<Slope> slopes, ImplicitFunctions functions) {
    this.problem = problem;
    this.functions = functions;
    this.density = problem.space().density();
    int fields = problem.fieldCount();
    this.slopes = slopes;
    int[] highest = new int[fields];
    for (Slope slope : slopes) {
      highest[source(slope)] = Math.max(highest[source(slope)], level(slope));
    }
    places = new int[fields][];
    int next = fields;
    for (int field = 0; field < fields; field++) {
      places[field] = new int[highest[field] + 1];
      places[field][0] = field;
      for (int level = 1; level <= highest[field]; level++) {
        places[field][level] = next++;
      }
    }

    boolean local = slopes.stream().allMatch(slope -> slope.unknown().order() == 0);
    matrix = new BandMatrix(problem.space(), next, Math.max(local ? 0 : 1, functions.reach()));
  }

  /**
   * Factors the matrix for these values of the slopes, in their order.
   *
   * @return the largest weight of a whole stencil, which is about the condition number
   */
  double factor(List<double[]> values) {
    double largest = 0;
    // Each level is this many times the plain stencil of the one below, which balances the rows.
    double[] ratios = new double[places.length];
    Arrays.fill(ratios, 1);
    for (int i = 0; i < slopes.size(); i++) {
      Slope slope = slopes.get(i);
      int order = slope.unknown().order();
      double weight = Vectors.largest(values.get(i)) * StrictMath.pow(density, order);
      largest = Math.max(largest, weight);
      if (level(slope) > 0) {
        ratios[source(slope)] =
            Math.max(ratios[source(slope)], StrictMath.pow(weight, 2.0 / order));
      }
    }
    matrix.clear();
    for (int i = 0; i < slopes.size(); i++) {
      Slope slope = slopes.get(i);
      int order = slope.unknown().order();
      int level = level(slope);
      double weight = StrictMath.pow(density, order) / StrictMath.pow(ratios[source(slope)], level);
      double[] onGrid = values.get(i);
      add(slope.field(), source(slope), level, order - 2 * level, at -> weight * onGrid[at]);
    }
    for (int field = 0; field < places.length; field++) {
      double ratio = ratios[field];
      for (int level = 1; level < places[field].length; level++) {
        add(places[field][level], field, level, 0, at -> 1);
        add(places[field][level], field, level - 1, 2, at -> -ratio);
      }
    }
    functions.addSlopes(matrix);
    matrix.factor();
    return largest;
  }

  /** Replaces each field's residual with its step. */
  void solve(double[][] byField) {
    matrix.solve(byField);
  }

  private void add(int row, int field, int level, int order, IntToDoubleFunction weights) {
    for (int shift = -1; shift <= 1; shift++) {
      double weight = STENCILS[order][shift + 1];
      if (weight != 0) {
        matrix.add(
            row,
            places[field][level],
            shift,
            problem.walls(field),
            at -> weight * weights.applyAsDouble(at));
      }
    }
  }

  private static int source(Slope slope) {
    return slope.unknown().operand().index();
  }

  /** How many second differences come before the slope's last stencil. */
  private static int level(Slope slope) {
    return Math.max(0, slope.unknown().order() - 1) / 2;
  }
}
