package io.qsweep.boundary;

import io.qsweep.expression.GridFunction;
import io.qsweep.linalg.DenseMatrix;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The slopes at the ends of one row, where each may read the field's value at its wall, and that
 * value depends on the slopes in turn. Newton's method finds them.
 */
final class WallSlopes {
  private static final int MOST_ITERATIONS = 100;

  /** The step that follows one this short is rounding. */
  private static final double SETTLED = 1e-10;

  /** One real field's slope at one wall, with its data bound to a time. */
  record Slot(int field, Edge edge) {}

  private final List<Slot> slots;
  private final int row;
  private final List<GridFunction> data;
  private final RealMatrix gains;
  private final double[] slopes;
  private final double[] values;

  /**
   * The values at the walls are {@code flat} plus {@code gains} times the slopes. Where there is no
   * solution, the slopes are NaN.
   */
  WallSlopes(List<Slot> slots, int row, double[] flat, double[][] gains, Space space) {
    this.slots = slots;
    this.row = row;
    this.gains = MatrixUtils.createRealMatrix(gains);
    slopes = new double[flat.length];
    values = flat.clone();
    data =
        slots.stream()
            .map(slot -> slot.edge.function(space, (field, i, j) -> values[indexOf(field, slot)]))
            .toList();
    for (int taken = 0; taken < MOST_ITERATIONS; taken++) {
      double[] step =
          solve(readings(), Vectors.of(slopes.length, k -> data.get(k).at(row, row) - slopes[k]));
      Vectors.addScaled(slopes, 1, step);
      double[] moved = this.gains.operate(step);
      Vectors.addScaled(values, 1, moved);
      if (!(Vectors.largest(step) > SETTLED * Vectors.largest(slopes)
          && Vectors.largest(moved) > SETTLED * Vectors.largest(values))) {
        return;
      }
    }
    Arrays.fill(slopes, Double.NaN);
  }

  double slope(int slot) {
    return slopes[slot];
  }

  /** How a slope changes as the flat values move this way. */
  double tangent(int slot, double[] moved) {
    RealMatrix readings = readings();
    return solve(readings, readings.operate(moved))[slot];
  }

  /** How each slot's data changes with the value at each. */
  private RealMatrix readings() {
    return MatrixUtils.createRealMatrix(
        DenseMatrix.table(
            slopes.length,
            slopes.length,
            (k, other) ->
                data.get(k)
                    .slope(
                        row, row, (field, i, j) -> indexOf(field, slots.get(k)) == other ? 1 : 0)));
  }

  private double[] solve(RealMatrix readings, double[] missed) {
    DecompositionSolver solver =
        new LUDecomposition(
                MatrixUtils.createRealIdentityMatrix(missed.length)
                    .subtract(readings.multiply(gains)))
            .getSolver();
    return solver.isNonSingular()
        ? solver.solve(new ArrayRealVector(missed, false)).toArray()
        : Vectors.of(missed.length, k -> Double.NaN);
  }

  /** That of a field at the same wall as a slot. */
  private int indexOf(int field, Slot beside) {
    int k = 0;
    while (slots.get(k).field != field || slots.get(k).edge.end() != beside.edge.end()) {
      k++;
    }
    return k;
  }
}
