package io.qsweep.measurement;

import io.qsweep.cost.Experiment;
import io.qsweep.device.Backend;
import io.qsweep.device.Emulator;
import io.qsweep.input.InvalidInputException;
import io.qsweep.mitigation.Mitigator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Circuits that go to a device together, and are counted there. */
final class DeviceBatch implements Mitigator.Batch {
  /** A batch ends with the call that takes it past either, so that it fits in memory. */
  static final int MOST_CIRCUITS = 1 << 14;

  private static final int MOST_OUTCOMES = 1 << 22;

  private final List<Backend.Request> requests = new ArrayList<>();
  private List<double[]> shares = List.of();
  private long outcomes;

  @Override
  public Supplier<double[]> add(Experiment circuit, long shots) {
    int place = requests.size();
    requests.add(new Backend.Request(circuit, shots));
    outcomes += circuit.measurement().outcomes();
    return () -> shares.get(place);
  }

  boolean isFull() {
    return requests.size() >= MOST_CIRCUITS || outcomes >= MOST_OUTCOMES;
  }

  /** Runs the circuits, which so many calls have added. */
  void run(int calls, Estimators run, Backend device) {
    shares = requests.isEmpty() ? List.of() : measure(run, device);
    run.meter().countCalls(calls, requests.size());
  }

  private List<double[]> measure(Estimators run, Backend device) {
    RunRandom random = run.random();
    if (random != null) {
      double shots = requests.stream().mapToDouble(request -> (double) request.shots()).sum();
      run.meter().requireShots(shots);
      List<Backend.Readout> counts = device.run(requests, random);
      run.meter().countShots(shots);
      run.meter()
          .countBatch(
              requests.stream()
                  .mapToDouble(each -> (double) each.shots() * (double) each.circuit().cnots())
                  .sum());
      return counts.stream().map(Backend.Readout::shares).toList();
    }
    if (device instanceof Emulator exact) {
      return requests.stream().map(request -> exact.interruptibly(request.circuit())).toList();
    }
    throw new InvalidInputException("this device gives only counts. Use method sef, with shots.");
  }
}
