package io.qsweep.measurement;

import io.qsweep.linalg.Vectors;
import io.qsweep.terms.Term;
import java.util.List;
import java.util.function.IntToDoubleFunction;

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
  ShortCut shortCut() {
    return drawn;
  }

  @Override
  public double[] evaluateAll(List<double[]> points, long[] shots) {
    return inBatches(
        shots,
        i -> {
          double value = drawn.evaluate(points.get(i), shots[i]);
          if (drawn.isDiagonal()) {
            // Such a draw leaves the loads where they were.
            cost.tests.moveTo(points.get(i));
          }
          return value;
        });
  }

  @Override
  double[] inBatches(long[] shots, IntToDoubleFunction call) {
    double[] values = new double[shots.length];
    for (int i = 0; i < values.length; ) {
      long before = meter.circuits();
      double ofBatch = 0;
      for (; i < values.length && meter.circuits() - before < DeviceBatch.MOST_CIRCUITS; i++) {
        values[i] = call.applyAsDouble(i);
        ofBatch += (double) shots[i] * cnotsWhereMoved();
      }
      if (meter.circuits() > before) {
        meter.countBatch(ofBatch);
      }
    }
    return values;
  }

  private double cnotsWhereMoved() {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += terms[i].squaredScale() == 0 ? 0 : cnots[i];
    }
    return sum;
  }
}
