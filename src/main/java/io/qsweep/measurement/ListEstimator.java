package io.qsweep.measurement;

import io.qsweep.device.Backend;
import io.qsweep.device.Binomial;
import io.qsweep.linalg.Vectors;
import io.qsweep.terms.TestList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Estimates each test of some lists by itself, with all the run's shots, in one batch. */
public record ListEstimator(Estimators run) {

  /** The values, by list and then by test. They count as so many calls. */
  public List<double[]> measure(List<TestList> lists, int calls) {
    Backend device = run.device();
    if (device != null) {
      return onDevice(lists, calls, device);
    }
    int circuits = lists.stream().mapToInt(TestList::size).sum();
    RunRandom random = run.random();
    run.meter().countShots(random == null ? 0 : (double) run.shots() * circuits);
    run.meter().countCalls(calls, circuits);
    if (run.timed() && circuits > 0) {
      run.meter()
          .countBatch(
              (double) run.shots() * (double) lists.stream().mapToLong(TestList::cnots).sum());
    }
    List<double[]> values = lists.stream().map(TestList::expectations).toList();
    if (random != null) {
      values.forEach(exact -> draw(exact, random));
    }
    return values;
  }

  private void draw(double[] values, RunRandom random) {
    double shots = (double) run.shots();
    double perShot = 1 / shots;
    for (int i = 0; i < values.length; i++) {
      values[i] = Binomial.estimate(values[i], shots, perShot, random);
    }
  }

  private List<double[]> onDevice(List<TestList> lists, int calls, Backend device) {
    DeviceBatch batch = new DeviceBatch();
    List<List<Supplier<double[]>>> signals = new ArrayList<>();
    for (TestList list : lists) {
      signals.add(
          list.overlaps().stream()
              .map(test -> run.mitigator().plan(test, run.shots(), batch))
              .toList());
    }
    batch.run(calls, run, device);
    return signals.stream().map(own -> Vectors.of(own.size(), i -> own.get(i).get()[0])).toList();
  }
}
