package io.qsweep.device;

import io.qsweep.cost.Experiment;
import io.qsweep.cost.HadamardCircuit;
import io.qsweep.cost.Overlap;
import io.qsweep.linalg.Vectors;
import io.qsweep.mitigation.Device;
import io.qsweep.threads.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** A device that computes each circuit's exact outcomes, and so also serves unlimited shots. */
public interface Emulator extends Backend, Device {
  /** That of each outcome of its measurement. Do not change them. */
  double[] chances(Experiment circuit);

  @Override
  default double run(Overlap test, int folds) {
    HadamardCircuit circuit = new HadamardCircuit(test, folds);
    return Vectors.dot(
        circuit.shape().gates().weights(test), HadamardCircuit.signal(chances(circuit)));
  }

  @Override
  default List<Readout> run(List<Request> batch, RandomGenerator random) {
    List<Readout> readouts = new ArrayList<>();
    for (Request request : batch) {
      double[] chances = interruptibly(request.circuit());
      double discarded =
          request.circuit().measurement().discards() ? 1 - Arrays.stream(chances).sum() : 0;
      readouts.add(
          new Readout(
              request.shots(), Binomial.counts(chances, discarded, request.shots(), random)));
    }
    return readouts;
  }

  /** Its {@link #chances}, unless the run has been stopped. */
  default double[] interruptibly(Experiment circuit) {
    Interruption.check();
    return chances(circuit);
  }
}
