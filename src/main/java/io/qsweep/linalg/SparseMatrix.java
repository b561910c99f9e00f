package io.qsweep.linalg;

import java.util.ArrayList;
import java.util.List;

/**
 * A square matrix with few entries a row: its diagonal, and layers that hold one more entry of each
 * row. One long loop over a layer is quicker than a short loop for each pair of fields.
 */
public final class SparseMatrix {
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Layer(int[] columns, double[] values) {
    Layer(int size) {
      this(new int[size], new double[size]);
    }
  }

  private final double[] diagonal;
  private final List<Layer> layers = new ArrayList<>();
  private final double[] work;

  /** How many of the diagonal's entries are 1, as all are where no field acts on itself. */
  private int ones;

  /** The zero matrix. */
  public SparseMatrix(int size) {
    diagonal = new double[size];
    work = new double[size];
    layers.add(new Layer(size));
  }

  /** Sets an entry, once. */
  public void set(int row, int column, double value) {
    if (row == column) {
      diagonal[row] = value;
      ones += value == 1 ? 1 : 0;
    } else if (value != 0) {
      int free = 0;
      while (free < layers.size() && layers.get(free).values[row] != 0) {
        free++;
      }
      if (free == layers.size()) {
        layers.add(new Layer(diagonal.length));
      }
      layers.get(free).columns[row] = column;
      layers.get(free).values[row] = value;
    }
  }

  /** Ax · (Ax + addend), where A is this matrix. */
  public double square(double[] x, double[] addend) {
    double[] partial = allButTheFirstLayer(x);
    int[] columns = layers.get(0).columns;
    double[] values = layers.get(0).values;
    double sum = 0;
    for (int row = 0; row < partial.length; row++) {
      double image = partial[row] + values[row] * x[columns[row]];
      sum += image * (image + addend[row]);
    }
    return sum;
  }

  private double[] allButTheFirstLayer(double[] x) {
    if (ones == diagonal.length && layers.size() == 1) {
      return x;
    }
    for (int row = 0; row < work.length; row++) {
      work[row] = diagonal[row] * x[row];
    }
    for (int next = 1; next < layers.size(); next++) {
      int[] columns = layers.get(next).columns;
      double[] values = layers.get(next).values;
      for (int row = 0; row < work.length; row++) {
        work[row] += values[row] * x[columns[row]];
      }
    }
    return work;
  }
}
