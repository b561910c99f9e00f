package io.qsweep.basis;

import io.qsweep.linalg.DenseMatrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A matrix on a state's coordinates that acts on each line by itself: their Kronecker product. */
public final class ProductMatrix {
  private final List<DenseMatrix> lines;
  private final @Nullable ModeLayout layout;
  private final double[] products;
  private final double[] transposed;
  private final double[] row;
  private final double[] image;

  /** {@code side} is the size of each line's matrix, and {@code layout} null on a line. */
  ProductMatrix(List<DenseMatrix> lines, int side, @Nullable ModeLayout layout) {
    this.lines = lines;
    this.layout = layout;
    products = new double[layout == null ? 0 : layout.length()];
    transposed = new double[products.length];
    row = new double[side];
    image = new double[side];
  }

  /** Writes its action on {@code coordinates} into another array. */
  public void apply(double[] coordinates, double[] result) {
    if (layout == null) {
      lines.get(0).apply(coordinates, result);
      return;
    }
    layout.toProducts(coordinates, products);
    rowsToColumns(lines.get(0), products, transposed);
    rowsToColumns(lines.get(1), transposed, products);
    layout.fromProducts(products, result);
  }

  /** The image of each row becomes a column. */
  private void rowsToColumns(DenseMatrix matrix, double[] source, double[] result) {
    for (int j = 0; j < row.length; j++) {
      System.arraycopy(source, j * row.length, row, 0, row.length);
      matrix.apply(row, image);
      for (int i = 0; i < row.length; i++) {
        result[j + i * row.length] = image[i];
      }
    }
  }
}
