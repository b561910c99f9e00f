package io.qsweep.measurement;

import io.qsweep.ansatz.AngleChart;
import java.util.Arrays;

/**
 * What parameter shifts give where values are exact: the cost's own slope. One pass forwards and
 * one back find it for every angle, whatever the cost, and each is counted as its shifts' calls.
 */
final class ExactShifts {
  private final Estimator estimator;
  private final AngleChart chart;
  private double[] centre = {};
  private double[] gradient = {};
  private long preparation;
  private int circuits;

  ExactShifts(Estimator estimator, AngleChart chart) {
    this.estimator = estimator;
    this.chart = chart;
  }

  double slope(double[] point, int axis, int calls) {
    if (preparation != estimator.cost.preparations() || !Arrays.equals(point, centre)) {
      preparation = estimator.cost.preparations();
      centre = point.clone();
      double[] values = chart.valuesAt(centre);
      circuits = estimator.cost.circuits.at(values);
      gradient = chart.gradient(centre, estimator.cost.gradientAt(values));
    }
    estimator.meter.countCalls(calls, calls * circuits);
    return Double.isFinite(gradient[axis]) ? gradient[axis] : 0;
  }
}
