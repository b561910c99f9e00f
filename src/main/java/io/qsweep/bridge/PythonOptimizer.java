package io.qsweep.bridge;

import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Optimizer;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.optimizer.Options;
import io.qsweep.optimizer.Termination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** A Python function as the optimizer. It sees the same counted {@link Objective} as any other. */
final class PythonOptimizer implements Optimizer {
  private final Peer python;

  PythonOptimizer(Peer python) {
    this.python = python;
  }

  /** The run's random numbers derive from this name, and not from the function's. */
  OptimizerSpec spec(String label) {
    return new OptimizerSpec(name(), new TreeMap<>(), label, usesRandomness());
  }

  @Override
  public String name() {
    return "python";
  }

  /** None that come from the run's seed. */
  @Override
  public boolean usesRandomness() {
    return false;
  }

  /** It may: nothing here can tell whether it does. */
  @Override
  public boolean takesGradients() {
    return true;
  }

  @Override
  public Termination minimize(
      Objective cost, double[] point, Options options, RandomGenerator random) {
    python.send(Kind.MINIMIZE, start(cost, point));
    Frame frame = python.receive();
    for (;
        frame.kind() == Kind.EVALUATE || frame.kind() == Kind.GRADIENT;
        frame = python.receive()) {
      try {
        python.send(Kind.VALUES, evaluate(cost, frame, point.length));
      } catch (RuntimeException | Error e) {
        python.send(Kind.UNWIND, new double[0]);
        throw e;
      }
    }
    System.arraycopy(frame.answer(), 0, point, 0, point.length);
    return Termination.FINISHED;
  }

  private static Map<String, Object> start(Objective cost, double[] point) {
    return Map.of(
        "point", point,
        "shots", cost.shots(),
        "distance", cost.distance(),
        "size", cost.size(),
        "degree", cost.degree(),
        "has_gradient", cost.measuresGradients(),
        "angles", Vectors.of(point.length, j -> cost.isAngle(j) ? 1 : 0),
        "harmonics", Vectors.of(point.length, cost::harmonics));
  }

  /** The shots come first, and then the points. */
  private static double[] evaluate(Objective cost, Frame frame, int dimension) {
    double[] asked = frame.numbers();
    List<double[]> points = new ArrayList<>();
    for (int at = 1; at < asked.length; at += dimension) {
      points.add(Arrays.copyOfRange(asked, at, at + dimension));
    }
    long[] shots = new long[points.size()];
    Arrays.fill(shots, (long) asked[0]);
    return frame.kind() == Kind.EVALUATE
        ? cost.evaluateAll(points, shots)
        : cost.gradients(points, shots).stream().flatMapToDouble(Arrays::stream).toArray();
  }
}
