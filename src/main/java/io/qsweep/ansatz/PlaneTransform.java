package io.qsweep.ansatz;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The product of two lines' transforms: one on every row, and the other on every column. */
final class PlaneTransform extends WeightedTransform {
  private final Transform alongX;
  private final Transform alongY;
  private final @Nullable ModeLayout layout;
  private final double[] products;

  /** For each coordinate of x, its value at each sample of y. */
  private final double[][] columns;

  private final double[] rowValues;
  private final double[] rowCoordinates;
  private final double[] columnCoordinates;

  private PlaneTransform(
      Transform alongX,
      Transform alongY,
      @Nullable ModeLayout layout,
      double @Nullable [] weights) {
    super(alongX.length() * alongY.length(), alongX.samples() * alongY.samples(), weights);
    this.alongX = alongX;
    this.alongY = alongY;
    this.layout = layout;
    products = new double[layout == null ? 0 : length()];
    columns = new double[alongX.length()][alongY.samples()];
    rowValues = new double[alongX.samples()];
    rowCoordinates = new double[alongX.length()];
    columnCoordinates = new double[alongY.length()];
  }

  /**
   * On a line, that line's own.
   *
   * @param layout null where the coordinates are the weights of the products themselves
   * @param weights those of the samples; null where they are the points
   */
  static Transform of(
      List<Transform> lines, @Nullable ModeLayout layout, double @Nullable [] weights) {
    return lines.size() == 1
        ? lines.get(0)
        : new PlaneTransform(lines.get(0), lines.get(1), layout, weights);
  }

  @Override
  public int restLength() {
    return alongX.restLength() + alongY.restLength() == 0 ? 0 : samples();
  }

  @Override
  public void encode(double[] values, double[] coordinates) {
    for (int j = 0; j < alongY.samples(); j++) {
      System.arraycopy(values, j * rowValues.length, rowValues, 0, rowValues.length);
      alongX.encode(rowValues, rowCoordinates);
      for (int p = 0; p < columns.length; p++) {
        columns[p][j] = rowCoordinates[p];
      }
    }
    double[] target = layout == null ? coordinates : products;
    for (int p = 0; p < columns.length; p++) {
      alongY.encode(columns[p], columnCoordinates);
      for (int q = 0; q < columnCoordinates.length; q++) {
        target[p + q * columns.length] = columnCoordinates[q];
      }
    }
    if (layout != null) {
      layout.fromProducts(products, coordinates);
    }
  }

  @Override
  public void decode(double[] coordinates, double[] values) {
    if (layout != null) {
      layout.toProducts(coordinates, products);
    }
    double[] source = layout == null ? coordinates : products;
    for (int p = 0; p < columns.length; p++) {
      for (int q = 0; q < columnCoordinates.length; q++) {
        columnCoordinates[q] = source[p + q * columns.length];
      }
      alongY.decode(columnCoordinates, columns[p]);
    }
    for (int j = 0; j < alongY.samples(); j++) {
      for (int p = 0; p < columns.length; p++) {
        rowCoordinates[p] = columns[p][j];
      }
      alongX.decode(rowCoordinates, rowValues);
      System.arraycopy(rowValues, 0, values, j * rowValues.length, rowValues.length);
    }
  }
}
