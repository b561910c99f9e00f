package io.qsweep.benchmarks;

import io.qsweep.ansatz.FourierModes;
import io.qsweep.ansatz.InWaves;
import io.qsweep.cost.Design;
import io.qsweep.equation.Problem;
import io.qsweep.input.Json;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Estimators;
import io.qsweep.measurement.Meter;
import io.qsweep.measurement.RunRandom;
import io.qsweep.mitigation.Mitigation;
import io.qsweep.mitigation.Mitigator;
import io.qsweep.scheme.StageEquations;
import io.qsweep.solver.RunSpec;
import io.qsweep.state.States;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.stepper.Minimisation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;

/** Times calls of a run's first cost function, with no optimizer, in a JVM of its own. */
public final class CallCase {
  private static final long NANOS = 1_000_000_000;
  private static final int CALLS_BETWEEN_CLOCKS = 32;

  private CallCase() {}

  /** Takes a grid of one run on the Fourier ansatz, and a file of equations. */
  public static void main(String[] arguments) throws IOException {
    RunSpec spec = Case.spec(arguments[0], Files.readString(Path.of(arguments[1])));
    Problem problem = new Problem(spec.equation(), spec.params(), spec.points());
    int modes = spec.modesUsed();
    States states =
        new States(
            problem,
            spec.scheme().stages(),
            new FourierModes(modes),
            new InWaves(problem.space(), modes, modes));
    StageEquations stage = states.inARun().get(0);
    double dt = spec.timeGrid().dt();
    states.begin(stage, 0, dt);
    Minimisation first =
        Minimisation.of(FieldGroup.of(states, stage, 0, dt).get(0), spec.cost(), Design.PAPER);
    Meter meter = new Meter();
    Estimator estimator =
        new Estimators(
                meter,
                spec.shots() == null ? 0 : spec.shots(),
                spec.shots() == null ? null : new RunRandom(0),
                null,
                new Mitigator(Mitigation.NONE))
            .of(first.cost(), false);
    double[] point = first.begin(estimator);
    Random random = new Random(0);
    Arrays.setAll(
        point,
        j -> point[j] + estimator.distance() * random.nextGaussian() / Math.sqrt(point.length));
    long calls = 0;
    double sum = 0;
    double seconds = 0;
    // The first round warms up.
    for (int round = 0; round < 2; round++) {
      long started = System.nanoTime();
      for (calls = 0; System.nanoTime() - started < NANOS; calls += CALLS_BETWEEN_CLOCKS) {
        for (int i = 0; i < CALLS_BETWEEN_CLOCKS; i++) {
          sum += estimator.evaluate(point);
        }
      }
      seconds = (double) (System.nanoTime() - started) / 1e9;
    }
    double mean = sum / (double) meter.calls() / problem.points();
    System.out.println(
        Json.of(Map.of("expectation", mean, "cost_calls", calls, "seconds", seconds)));
  }
}
