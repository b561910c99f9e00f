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
      double[] chances =
          StateVector.chances(request.circuit().gates(), request.circuit().measurement());
      counts.add(new Readout(request.shots(), toss(chances, request.shots(), random)));
    }
    return counts;
  }

  @Override
  public Optional<String> refusal(CircuitShape shape) {
    return Optional.of("that is too wide for coins.").filter(why -> shape.width() > MOST_QUBITS);
  }

  public static long[] toss(double[] chances, long shots, RandomGenerator random) {
    long[] counts = new long[chances.length];
    for (long shot = 0; shot < shots; shot++) {
      double left = random.nextDouble();
      for (int outcome = 0; left >= 0 && outcome < chances.length; outcome++) {
        left -= chances[outcome];
        counts[outcome] += left < 0 ? 1 : 0;
      }
    }
    return counts;
  }
}
