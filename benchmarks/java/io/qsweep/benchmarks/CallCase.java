package io.qsweep.benchmarks;

import io.qsweep.input.Json;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.measurement.RunRandom;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.optimizer.Objective;
import io.qsweep.run.FirstCost;
import io.qsweep.solver.Setup;
import io.qsweep.stepper.Minimisation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** Times calls of a run's first cost function, with no optimizer, in a JVM of its own. */
public final class CallCase {
  private static final long NANOS = 1_000_000_000;
  private static final int CALLS_BETWEEN_CLOCKS = 32;

  /** Of the distance: the most that a coordinate moves between new points. */
  private static final double DRIFT = 1e-9;

  private CallCase() {}

  /** What is timed. */
  enum Work {
    /** A call at one point, again and again. */
    CALL,

    /** A call that changes every coordinate, so that nothing that was kept serves. */
    NEW_POINT,

    /** All the calls of a gradient by parameter shifts, at such a point. */
    GRADIENT
  }

  /** Takes a grid of one run, a file of equations, and perhaps the {@link Work}. */
  public static void main(String[] arguments) throws IOException {
    Setup setup = Setup.of(Case.spec(arguments[0], Files.readString(Path.of(arguments[1]))));
    Work work = arguments.length > 2 ? Work.valueOf(arguments[2]) : Work.CALL;
    Minimisation first = FirstCost.minimisation(setup);
    long shots = Objects.requireNonNullElse(setup.spec().shots(), 0L);
    Estimator estimator =
        new Estimators(
                new Meter(),
                shots,
                shots == 0 ? null : new RunRandom(0),
                setup.newBackend(),
                new Mitigator(Mitigation.NONE))
            .of(first.cost(), false);
    Objective cost = first.objective(estimator);
    double[] point = first.begin(estimator);
    Random random = new Random(0);
    Arrays.setAll(
        point, j -> point[j] + cost.distance() * random.nextGaussian() / Math.sqrt(point.length));
    double[] drift = random.doubles(point.length, 0, DRIFT * cost.distance()).toArray();
    long made = 0;
    long calls = 0;
    double sum = 0;
    double seconds = 0;
    // The first round warms up.
    for (int round = 0; round < 2; round++) {
      long started = System.nanoTime();
      for (calls = 0; System.nanoTime() - started < NANOS; calls += CALLS_BETWEEN_CLOCKS) {
        for (int i = 0; i < CALLS_BETWEEN_CLOCKS; i++) {
          if (work != Work.CALL) {
            Vectors.addScaled(point, 1, drift);
          }
          sum += work == Work.GRADIENT ? summedSlopes(cost, point) : cost.evaluate(point);
          made++;
        }
      }
      seconds = (double) (System.nanoTime() - started) / 1e9;
    }
    double mean = sum / (double) made / setup.problem().points();
    System.out.println(
        Json.of(
            Map.of(
                work == Work.CALL ? "expectation" : "mean",
                mean,
                "cost_calls",
                calls,
                "seconds",
                seconds)));
  }

  /** The calls that {@code adam} makes for one gradient. */
  private static double summedSlopes(Objective cost, double[] point) {
    double sum = 0;
    for (int axis = 0; axis < point.length; axis++) {
      sum +=
          cost.harmonics(axis) > 0
              ? cost.slopeAlong(point, axis, cost.shots())
              : (cost.evaluateAlong(point, axis, 1, cost.shots())
                      - cost.evaluateAlong(point, axis, -1, cost.shots()))
                  / 2;
    }
    return sum;
  }
}
