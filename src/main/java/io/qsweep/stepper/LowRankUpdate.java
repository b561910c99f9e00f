package io.qsweep.stepper;

import io.qsweep.linalg.DenseMatrix;
import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** Solves with a matrix plus a few outer products, by the Sherman-Morrison-Woodbury formula. */
final class LowRankUpdate {
  /** A column, by field, times a row. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  record Product(double[][] column, ToDoubleFunction<double[][]> row) {}

  private final Consumer<double[][]> plain;
  private final List<Product> products;
  private final @Nullable DecompositionSolver small;

  /** {@code plain} solves in place with the matrix alone. The columns are used up. */
  LowRankUpdate(Consumer<double[][]> plain, List<Product> products) {
    this.plain = plain;
    this.products = products;
    products.forEach(each -> plain.accept(each.column));
    double[][] entries =
        DenseMatrix.table(
            products.size(),
            products.size(),
            (i, j) -> (i == j ? 1 : 0) + products.get(i).row.applyAsDouble(products.get(j).column));
    small =
        products.isEmpty()
            ? null
            : new LUDecomposition(MatrixUtils.createRealMatrix(entries), Double.MIN_NORMAL)
                .getSolver();
    if (small != null && !small.isNonSingular()) {
      throw DivergedException.singular();
    }
  }

  /** A column that is zero but for one field. */
  static double[][] column(int fields, int field, double[] values) {
    double[][] column = new double[fields][];
    Arrays.setAll(column, each -> each == field ? values : new double[values.length]);
    return column;
  }

  /** The row that takes one field's mean. */
  static ToDoubleFunction<double[][]> meanOf(int field) {
    return byField -> Vectors.mean(byField[field]);
  }

  /** Replaces each field's residual with its step. */
  void solve(double[][] byField) {
    plain.accept(byField);
    if (small != null) {
      RealVector weights =
          small.solve(
              new ArrayRealVector(
                  Vectors.of(products.size(), k -> products.get(k).row.applyAsDouble(byField))));
      for (int k = 0; k < products.size(); k++) {
        for (int field = 0; field < byField.length; field++) {
          Vectors.addScaled(byField[field], -weights.getEntry(k), products.get(k).column[field]);
        }
      }
    }
  }
}
