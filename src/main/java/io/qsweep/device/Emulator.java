package io.qsweep.device;

import io.qsweep.cost.HadamardCircuit;
import io.qsweep.mitigation.Device;
import io.qsweep.threads.Interruption;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** A device that computes each circuit's exact value, and so also serves unlimited shots. */
public interface Emulator extends Backend, Device {
  @Override
  default List<Readout> run(List<Request> batch, RandomGenerator random) {
    List<Readout> readouts = new ArrayList<>();
    for (Request request : batch) {
      double z = expectation(request.circuit());
      double rarer = Binomial.rarerOutcomes(z, (double) request.shots(), random);
      readouts.add(new Readout(request.shots(), z < 0 ? 0 : 1, (long) rarer));
    }
    return readouts;
  }

  default double expectation(HadamardCircuit circuit) {
    Interruption.check();
    return run(circuit.overlap(), circuit.folds());
  }
}
