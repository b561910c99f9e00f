package io.qsweep.measurement;

import io.qsweep.linalg.Vectors;
import io.qsweep.terms.Term;
import java.util.List;

/**
 * Shots on a device with no noise. They are drawn without circuits, but the batches and CNOTs that
 * make the device's time are counted as if those had run.
 */
final class TimedEstimator extends Estimator {
  private final SampledEstimator drawn;
  private final Term[] terms;
  private final double[] cnots;

  TimedEstimator(SampledEstimator drawn) {
    super(drawn.cost, drawn.meter, drawn.shots());
    this.drawn = drawn;
    terms = cost.tests.tested();
    cnots = Vectors.of(terms.length, i -> (double) terms[i].cnots());
  }

  @Override
  void prepareTerms() {
    drawn.prepareTerms();
  }

  @Override
  public boolean gainsByBatches() {
    return true;
  }

  @Override
  public double evaluate(double[] point, long shots) {
    return evaluateAll(List.of(point), new long[] {shots})[0];
  }

  @Override
  public double[] evaluateAll(List<double[]> points, long[] shots) {
    double[] values = new double[points.size()];
    for (int i = 0; i < values.length; ) {
      long before = meter.circuits();
      double ofBatch = 0;
      for (; i < values.length && meter.circuits() - before < DeviceBatch.MOST_CIRCUITS; i++) {
        values[i] = drawn.evaluate(points.get(i), shots[i]);
        ofBatch += (double) shots[i] * cnotsAt(points.get(i));
      }
      if (meter.circuits() > before) {
        meter.countBatch(ofBatch);
      }
    }
    return values;
  }

  /**
   * Of the call that has just been drawn. Only a diagonal cost's draw leaves its loads where they
   * were.
   */
  private double cnotsAt(double[] point) {
    if (drawn.isDiagonal()) {
      cost.tests.moveTo(point);
    }
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += terms[i].squaredScale() == 0 ? 0 : cnots[i];
    }
    return sum;
  }
}
