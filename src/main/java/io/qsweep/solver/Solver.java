package io.qsweep.solver;

import io.qsweep.cost.CostFunction;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.RunRandom;
import io.qsweep.input.InvalidInputException;
import io.qsweep.scheme.Stage;
import io.qsweep.scheme.States;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.stepper.Minimisation;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java API: runs one {@link RunSpec} on one core, without Spark. */
public final class Solver {
  /** Raised whenever the same settings would give other numbers. */
  public static final String ENGINE_VERSION = "2";

  private Solver() {}

  /** Runs on the calling thread, with no time limit. */
  public static RunResult solve(RunSpec spec) {
    return solve(spec, null);
  }

  /**
   * Runs to the final time. Blowing up, running out of time and throwing are all results. With a
   * timeout, the caller waits while another thread works.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static RunResult solve(RunSpec spec, @Nullable Duration timeout) {
    Run run = new Run(spec);
    return timeout == null ? run.execute() : Watchdog.supervise(run, timeout);
  }

  /** The circuits of the run's first cost function, at a point drawn from its id. */
  public static List<HadamardTest> firstCircuits(RunSpec spec) {
    CostFunction cost = firstMinimisation(spec).cost();
    cost.prepare();
    RunRandom random = Run.random(spec);
    double[] point = new double[cost.dimension()];
    for (int j = 0; j < point.length; j++) {
      point[j] = random.nextGaussian() / Math.sqrt(point.length);
    }
    return cost.tests(point);
  }

  static Minimisation firstMinimisation(RunSpec spec) {
    if (spec.cost() == null) {
      throw new InvalidInputException("this method runs no circuits. Use svf or sef.");
    }
    States states = Run.initialStates(spec);
    Stage stage = spec.scheme().stages().get(0);
    double dt = spec.timeGrid().length(1);
    states.begin(stage, 0, dt);
    return new Minimisation(
        FieldGroup.of(states, stage, 0, dt).get(0).inPresentUnits(), spec.cost());
  }
}
