package io.qsweep.linalg;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A matrix with no structure, for what walls couple across modes. Its rows are stored four abreast,
 * since on short rows one sum at a time would wait for each addition.
 */
public final class DenseMatrix implements LinearMap {
  private static final int ABREAST = 4;
  private final int rows;
  private final int columns;
  private final double[][] bands;

  /** For each band, the first column that is not zero. */
  private final int[] starts;

  /** Takes the entries by row and then column. */
  public DenseMatrix(double[][] entries) {
    rows = entries.length;
    columns = entries[0].length;
    bands = new double[(rows + ABREAST - 1) / ABREAST][ABREAST * columns];
    starts = new int[bands.length];
    Arrays.fill(starts, columns);
    for (int row = 0; row < rows; row++) {
      int band = row / ABREAST;
      for (int column = 0; column < columns; column++) {
        bands[band][ABREAST * column + row % ABREAST] = entries[row][column];
        starts[band] = entries[row][column] == 0 ? starts[band] : Math.min(starts[band], column);
      }
    }
  }

  /** The matrix of a linear function, which writes its result into its second argument. */
  public static DenseMatrix of(int rows, int columns, BiConsumer<double[], double[]> function) {
    double[][] images = new double[columns][rows];
    for (int column = 0; column < columns; column++) {
      double[] unit = new double[columns];
      unit[column] = 1;
      function.accept(unit, images[column]);
    }
    return new DenseMatrix(images).transposed();
  }

  /** The square, upper triangular R with |Rx| = |Ax| for all x, where A is this matrix. */
  public DenseMatrix triangle() {
    RealMatrix r = new QRDecomposition(MatrixUtils.createRealMatrix(entries())).getR();
    return new DenseMatrix(r.getSubMatrix(0, columns - 1, 0, columns - 1).getData());
  }

  /** Of an upper triangular matrix. Null where it is singular. */
  public @Nullable DenseMatrix inverseOfTriangle() {
    double[][] entries = entries();
    double[][] inverse = new double[rows][rows];
    for (int row = rows - 1; row >= 0; row--) {
      if (!(Math.abs(entries[row][row]) > SINGULAR)) {
        return null;
      }
      inverse[row][row] = 1;
      for (int later = row + 1; later < rows; later++) {
        Vectors.addScaled(inverse[row], -entries[row][later], inverse[later]);
      }
      Vectors.scale(inverse[row], 1 / entries[row][row]);
    }
    return new DenseMatrix(inverse);
  }

  @Override
  public void accumulate(double[] source, double[] result) {
    for (int band = 0; band < bands.length; band++) {
      double[] entries = bands[band];
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int column = starts[band]; column < columns; column++) {
        double x = source[column];
        s0 += x * entries[ABREAST * column];
        s1 += x * entries[ABREAST * column + 1];
        s2 += x * entries[ABREAST * column + 2];
        s3 += x * entries[ABREAST * column + 3];
      }
      int row = ABREAST * band;
      result[row] += s0;
      if (row + 1 < rows) {
        result[row + 1] += s1;
      }
      if (row + 2 < rows) {
        result[row + 2] += s2;
      }
      if (row + 3 < rows) {
        result[row + 3] += s3;
      }
    }
  }

  @Override
  public void accumulateColumn(int coordinate, double value, double[] result) {
    for (int row = 0; row < rows; row++) {
      result[row] += value * get(row, coordinate);
    }
  }

  @Override
  public DenseMatrix transposed() {
    return new DenseMatrix(table(columns, rows, (row, column) -> get(column, row)));
  }

  /** An entry by its row and column. */
  public interface Entries {
    double at(int row, int column);
  }

  public static double[][] table(int rows, int columns, Entries entries) {
    double[][] table = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        table[row][column] = entries.at(row, column);
      }
    }
    return table;
  }

  private double[][] entries() {
    return table(rows, columns, this::get);
  }

  private double get(int row, int column) {
    return bands[row / ABREAST][ABREAST * column + row % ABREAST];
  }
}
