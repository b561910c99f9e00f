package io.qsweep;

import io.qsweep.circuit.StateVector;
import io.qsweep.cost.CircuitShape;
import io.qsweep.device.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A toy device that the source knows nothing of: it tosses a coin for every shot, and keeps a log.
 */
public final class CoinDevice implements Backend {
  public static final int MOST_QUBITS = 7;

  public final List<List<Request>> batches = new ArrayList<>();

  @Override
  public List<Readout> run(List<Request> batch, RandomGenerator random) {
    batches.add(batch);
    List<Readout> counts = new ArrayList<>();
    for (Request request : batch) {
      double ofZero = (1 + StateVector.ancillaExpectation(request.circuit().gates())) / 2;
      long zeros = 0;
      for (long shot = 0; shot < request.shots(); shot++) {
        zeros += random.nextDouble() < ofZero ? 1 : 0;
      }
      counts.add(new Readout(request.shots(), 0, zeros));
    }
    return counts;
  }

  @Override
  public Optional<String> refusal(CircuitShape shape) {
    return Optional.of("that is too wide for coins.").filter(why -> shape.width() > MOST_QUBITS);
  }
}
