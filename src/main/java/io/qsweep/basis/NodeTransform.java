package io.qsweep.basis;

import io.qsweep.linalg.DenseMatrix;

/** Takes a state to a few places between walls, by a table of its functions there. */
final class NodeTransform extends WeightedTransform {

  private final DenseMatrix toValues;
  private final DenseMatrix toCoordinates;

  /** {@code places} count points from the first, and each stands for its weight in points. */
  NodeTransform(LineWaves waves, double[] places, double[] weights) {
    super(waves.length(), places.length, weights);
    double[][] table =
        DenseMatrix.table(places.length, length(), (i, p) -> waves.value(p, places[i]));
    toValues = new DenseMatrix(table);
    toCoordinates =
        new DenseMatrix(
            DenseMatrix.table(length(), places.length, (p, i) -> weights[i] * table[i][p]));
  }

  @Override
  public void encode(double[] values, double[] coordinates) {
    toCoordinates.apply(values, coordinates);
  }

  @Override
  public void decode(double[] coordinates, double[] values) {
    toValues.apply(coordinates, values);
  }
}
