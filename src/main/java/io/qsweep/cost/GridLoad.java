package io.qsweep.cost;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Multiplier;

/** A shifted load on the small grid where products are taken. */
final class GridLoad {
  final Load load;
  final double[] values;

  private final Multiplier shift;
  private final FourierBasis basis;
  private final double[] shifted;

  GridLoad(Load load, Multiplier shift, FourierBasis basis) {
    this.load = load;
    this.shift = shift;
    this.basis = basis;
    this.values = new double[basis.samples()];
    this.shifted = new double[load.coordinates.length];
  }

  /** Follows the load's coordinates. */
  void refresh() {
    shift.apply(load.coordinates, shifted);
    basis.decode(shifted, values);
  }
}
