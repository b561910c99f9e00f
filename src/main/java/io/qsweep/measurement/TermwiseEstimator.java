package io.qsweep.measurement;

import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Term;

/** The plain sum of the tests' exact values, where the cost is not a diagonal quadratic. */
final class TermwiseEstimator extends Estimator {
  private final Term[] terms;

  TermwiseEstimator(CostFunction cost, Meter meter) {
    super(cost, meter, 0);
    terms = cost.tests.tested();
  }

  @Override
  public double evaluate(double[] point, long shots) {
    double sum = cost.tests.moveTo(cost.chart.apply(point));
    int circuits = 0;
    for (Term term : terms) {
      if (term.squaredScale() != 0) {
        sum += term.value();
        circuits++;
      }
    }
    meter.countCall(circuits);
    return sum;
  }
}
