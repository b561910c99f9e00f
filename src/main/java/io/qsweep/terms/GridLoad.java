package io.qsweep.terms;

import io.qsweep.basis.ProductGrid;
import io.qsweep.basis.Transform;
import io.qsweep.space.Counts;

/** A shifted load on the small grid where products are taken. */
final class GridLoad {
  final Load load;
  final Transform transform;
  final double[] values;

  GridLoad(Load load, Counts shift, ProductGrid grid) {
    this.load = load;
    this.transform = grid.transform(load.basis, shift);
    this.values = new double[grid.samples()];
  }

  /** Follows the load's coordinates. */
  void refresh() {
    transform.decode(load.coordinates, values);
  }
}
