package io.qsweep.measurement;

import io.qsweep.terms.CostFunction;

/** An estimator that runs no circuit, and so needs only the unknowns' coordinates at a point. */
abstract class ShortCut extends Estimator {
  ShortCut(CostFunction cost, Meter meter, long shots) {
    super(cost, meter, shots);
  }

  @Override
  final ShortCut shortCut() {
    return this;
  }

  /** One counted call. */
  abstract double at(double[] coordinates, long shots);

  @Override
  public final double evaluate(double[] point, long shots) {
    return at(cost.chart.apply(point), shots);
  }
}
