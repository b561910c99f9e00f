package io.qsweep.measurement;

import io.qsweep.cost.Design;
import io.qsweep.cost.Overlap;
import io.qsweep.device.Backend;
import io.qsweep.linalg.Vectors;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Term;
import io.qsweep.terms.TermSlope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Runs a cost's tests as circuits. All those of a batch of points go to the device together. */
final class DeviceEstimator extends Estimator {

  /** Plans one call. The result gives its answer once the batch has run. */
  private interface Call<T> {
    Supplier<T> plan(double[] point, long shots, Mitigator.Batch batch);
  }

  private final Estimators run;
  private final Backend device;

  DeviceEstimator(CostFunction cost, Estimators run, Backend device) {
    super(cost, run.meter(), run.shots());
    this.run = run;
    this.device = device;
  }

  @Override
  public double evaluate(double[] point, long shots) {
    return evaluateAll(List.of(point), new long[] {shots})[0];
  }

  @Override
  public boolean gainsByBatches() {
    return true;
  }

  @Override
  public double[] evaluateAll(List<double[]> points, long[] shots) {
    return inBatches(points, shots, this::value).stream().mapToDouble(value -> value).toArray();
  }

  @Override
  public boolean measuresGradients() {
    return cost.design == Design.REGISTER;
  }

  @Override
  public List<double[]> gradients(List<double[]> points, long[] shots) {
    return measuresGradients()
        ? inBatches(points, shots, this::gradient)
        : super.gradients(points, shots);
  }

  private Supplier<Double> value(double[] point, long shots, Mitigator.Batch batch) {
    double known = cost.tests.moveTo(cost.chart.apply(point));
    List<DoubleSupplier> terms = new ArrayList<>();
    for (Term term : cost.tests.tested()) {
      if (term.squaredScale() != 0) {
        Overlap test = term.overlap(point);
        double scale = term.signedScale();
        Supplier<double[]> signal = run.mitigator().plan(test, shots, batch);
        terms.add(() -> scale * Vectors.dot(test.shape().gates().weights(test), signal.get()));
      }
    }
    return () -> terms.stream().mapToDouble(DoubleSupplier::getAsDouble).reduce(known, Double::sum);
  }

  private Supplier<double[]> gradient(double[] point, long shots, Mitigator.Batch batch) {
    double[] gradient = new double[point.length];
    List<Runnable> terms = new ArrayList<>();
    for (TermSlope slope : cost.tests.slopesAt(point, gradient)) {
      Supplier<double[]> signal = run.mitigator().plan(slope.overlap(), shots, batch);
      terms.add(() -> slope.addTo(gradient, signal.get()));
    }
    return () -> {
      terms.forEach(Runnable::run);
      return gradient;
    };
  }

  private <T> List<T> inBatches(List<double[]> points, long[] shots, Call<T> call) {
    for (int i = 0; run.random() != null && i < points.size(); i++) {
      checkShots(shots[i]);
    }
    List<T> answers = new ArrayList<>();
    while (answers.size() < points.size()) {
      DeviceBatch batch = new DeviceBatch();
      List<Supplier<T>> calls = new ArrayList<>();
      for (int i = answers.size(); i < points.size() && !batch.isFull(); i++) {
        calls.add(call.plan(points.get(i), shots[i], batch));
      }
      batch.run(calls.size(), run, device);
      calls.forEach(each -> answers.add(each.get()));
    }
    return answers;
  }
}
