package io.qsweep.solver;

import io.qsweep.cost.HadamardTest;
import io.qsweep.diagnosis.DiagnosedRun;
import io.qsweep.run.FirstCost;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java API: runs one {@link RunSpec} on one core, without Spark. */
public final class Solver {
  /** Raised whenever the same settings would give other numbers. */
  public static final String ENGINE_VERSION = "3";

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
    return solve(spec, timeout, true);
  }

  /** The same. Without {@code diagnose} the result has no diagnosis and no optimizer runs twice. */
  public static RunResult solve(RunSpec spec, @Nullable Duration timeout, boolean diagnose) {
    return DiagnosedRun.solve(Setup.of(spec), timeout, diagnose);
  }

  /** The circuits of the run's first cost function that has any, at a point drawn from its id. */
  public static List<HadamardTest> firstCircuits(RunSpec spec) {
    return FirstCost.circuits(Setup.of(spec));
  }
}
