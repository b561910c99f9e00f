package io.qsweep.measurement;

import io.qsweep.device.Backend;
import io.qsweep.device.Emulator;
import io.qsweep.input.InvalidInputException;
import io.qsweep.linalg.Vectors;
import io.qsweep.mitigation.MitigatedTest;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;

/** Runs a cost's tests as circuits. All those of a batch of points go to the device together. */
final class DeviceEstimator extends Estimator {
  /** A batch ends with the point that takes it past this, so that its states fit in memory. */
  private static final int MOST_CIRCUITS = 1 << 14;

  private record Weighted(double weight, MitigatedTest test) {}

  /** {@code known} is the part of the cost that needs no circuit. */
  private record Call(double known, List<Weighted> tests, long shots) {}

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
    double[] values = new double[points.size()];
    for (int done = 0; done < values.length; ) {
      List<Call> calls = new ArrayList<>();
      List<Backend.Request> batch = new ArrayList<>();
      for (int i = done; i < values.length && batch.size() < MOST_CIRCUITS; i++) {
        calls.add(plan(points.get(i), shots[i], batch));
      }
      PrimitiveIterator.OfDouble measured = Arrays.stream(measure(batch)).iterator();
      for (Call call : calls) {
        values[done++] = addUp(call, measured);
      }
    }
    return values;
  }

  private Call plan(double[] point, long shots, List<Backend.Request> batch) {
    if (run.random() != null) {
      checkShots(shots);
    }
    Call call = new Call(cost.tests.moveTo(cost.chart.apply(point)), new ArrayList<>(), shots);
    for (Term term : cost.tests.tested()) {
      if (term.squaredScale() != 0) {
        MitigatedTest test = new MitigatedTest(term.overlap(point), run.mitigation());
        call.tests.add(new Weighted(term.signedScale(), test));
        test.circuits().forEach(circuit -> batch.add(new Backend.Request(circuit, shots)));
      }
    }
    return call;
  }

  private double[] measure(List<Backend.Request> batch) {
    RunRandom random = run.random();
    if (random != null) {
      meter.requireShots(batch.stream().mapToDouble(request -> (double) request.shots()).sum());
      List<Backend.Readout> counts = batch.isEmpty() ? List.of() : device.run(batch, random);
      return Vectors.of(batch.size(), i -> counts.get(i).mean());
    }
    if (device instanceof Emulator exact) {
      return Vectors.of(batch.size(), i -> exact.expectation(batch.get(i).circuit()));
    }
    throw new InvalidInputException("this device gives only counts. Use method sef, with shots.");
  }

  private double addUp(Call call, PrimitiveIterator.OfDouble measured) {
    double sum = call.known;
    for (Weighted each : call.tests) {
      sum += each.weight * each.test.estimate(measured);
    }
    int circuits = call.tests.size() * run.mitigation().circuits();
    meter.countShots(run.random() == null ? 0 : (double) call.shots * circuits);
    meter.countCall(circuits);
    return sum;
  }
}
