package io.qsweep.basis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The product of two lines' transforms: one on every row, and the other on every column. */
final class PlaneTransform extends WeightedTransform {
  /** Lines are transposed so many at a time, so that a cache line is used whole once fetched. */
  private static final int BLOCK = 8;

  private final Transform alongX;
  private final Transform alongY;
  private final @Nullable ModeLayout layout;
  private final double[] products;

  /** For each coordinate of x, its value at each sample of y. */
  private final double[][] columns;

  private final double[] rowValues;
  private final double[][] rowCoordinates;
  private final double[][] columnCoordinates;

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
    rowCoordinates = new double[BLOCK][alongX.length()];
    columnCoordinates = new double[BLOCK][alongY.length()];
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
    encodeRows(values);
    encodeColumns(layout == null ? coordinates : products);
    if (layout != null) {
      layout.fromProducts(products, coordinates);
    }
  }

  @Override
  public void decode(double[] coordinates, double[] values) {
    if (layout != null) {
      layout.toProducts(coordinates, products);
    }
    decodeColumns(layout == null ? coordinates : products);
    decodeRows(values);
  }

  private void encodeRows(double[] values) {
    for (int first = 0; first < alongY.samples(); first += BLOCK) {
      int count = Math.min(BLOCK, alongY.samples() - first);
      for (int j = 0; j < count; j++) {
        System.arraycopy(values, (first + j) * rowValues.length, rowValues, 0, rowValues.length);
        alongX.encode(rowValues, rowCoordinates[j]);
      }
      for (int p = 0; p < columns.length; p++) {
        for (int j = 0; j < count; j++) {
          columns[p][first + j] = rowCoordinates[j][p];
        }
      }
    }
  }

  private void encodeColumns(double[] target) {
    for (int first = 0; first < columns.length; first += BLOCK) {
      int count = Math.min(BLOCK, columns.length - first);
      for (int p = 0; p < count; p++) {
        alongY.encode(columns[first + p], columnCoordinates[p]);
      }
      for (int q = 0; q < alongY.length(); q++) {
        for (int p = 0; p < count; p++) {
          target[first + p + q * columns.length] = columnCoordinates[p][q];
        }
      }
    }
  }

  private void decodeColumns(double[] source) {
    for (int first = 0; first < columns.length; first += BLOCK) {
      int count = Math.min(BLOCK, columns.length - first);
      for (int q = 0; q < alongY.length(); q++) {
        for (int p = 0; p < count; p++) {
          columnCoordinates[p][q] = source[first + p + q * columns.length];
        }
      }
      for (int p = 0; p < count; p++) {
        alongY.decode(columnCoordinates[p], columns[first + p]);
      }
    }
  }

  private void decodeRows(double[] values) {
    for (int first = 0; first < alongY.samples(); first += BLOCK) {
      int count = Math.min(BLOCK, alongY.samples() - first);
      for (int p = 0; p < columns.length; p++) {
        for (int j = 0; j < count; j++) {
          rowCoordinates[j][p] = columns[p][first + j];
        }
      }
      for (int j = 0; j < count; j++) {
        alongX.decode(rowCoordinates[j], rowValues);
        System.arraycopy(rowValues, 0, values, (first + j) * rowValues.length, rowValues.length);
      }
    }
  }
}
