package io.qsweep.cost;

import io.qsweep.ansatz.ProductGrid;

/** A shifted load on the small grid where products are taken. */
final class GridLoad {
  final Load load;
  final int shift;
  final double[] values;
  private final ProductGrid.Decoder decoder;

  GridLoad(Load load, int shift, ProductGrid grid) {
    this.load = load;
    this.shift = shift;
    this.decoder = grid.decoder(load.basis, shift);
    this.values = new double[grid.samples()];
  }

  /** Follows the load's coordinates. */
  void refresh() {
    decoder.decode(load.coordinates, values);
  }
}
