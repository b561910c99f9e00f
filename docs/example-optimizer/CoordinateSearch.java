import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.Option;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Termination;
import java.util.List;
import java.util.random.RandomGenerator;

/** Moves each coordinate in turn to the vertex of a parabola through three values. */
public final class CoordinateSearch implements Optimizer {
  private static final Option<Long> SWEEPS = Option.count("sweeps", 2);

  @Override
  public String name() {
    return "coordinate-search";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SWEEPS, Option.MAX_CALLS);
  }

  @Override
  public boolean usesRandomness() {
    return false;
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    long callsLeft = options.maxCalls(Long.MAX_VALUE);
    double stride = objective.size();
    for (long sweep = 0; sweep < options.get(SWEEPS); sweep++) {
      for (int j = 0; j < point.length; j++, callsLeft -= 3) {
        if (callsLeft < 3) {
          return Termination.OUT_OF_CALLS;
        }
        double home = point[j];
        double centre = objective.evaluate(point);
        point[j] = home + stride;
        double ahead = objective.evaluate(point);
        point[j] = home - stride;
        double behind = objective.evaluate(point);
        double bend = ahead - 2 * centre + behind;
        point[j] = bend > 0 ? home - stride * (ahead - behind) / (2 * bend) : home;
      }
    }
    return Termination.FINISHED;
  }
}
