package io.qsweep.diagnosis;

import io.qsweep.input.InvalidInputException;
import io.qsweep.run.Run;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.Setup;
import io.qsweep.solver.Status;
import io.qsweep.threads.Watchdog;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run and then its diagnosis, within a time limit. */
public final class DiagnosedRun {
  private final Setup setup;
  private final Run run;
  private volatile @Nullable RunResult finished;

  private DiagnosedRun(Setup setup) {
    this.setup = setup;
    run = new Run(setup);
  }

  /** As {@link io.qsweep.solver.Solver#solve}, on the setup's ansatz and device. */
  public static RunResult solve(Setup setup, @Nullable Duration timeout, boolean diagnose) {
    DiagnosedRun whole = new DiagnosedRun(setup);
    if (timeout == null) {
      return whole.execute(diagnose);
    }
    return Watchdog.within(timeout, () -> whole.execute(diagnose))
        .or(() -> Optional.ofNullable(whole.finished))
        .orElseGet(() -> whole.run.cutOff(timeout));
  }

  private RunResult execute(boolean diagnose) {
    RunResult result = run.attempt();
    if (result.status() != Status.OK) {
      return result;
    }
    if (!diagnose) {
      return result.with(null, Caveats.UNASKED);
    }
    finished = result.with(null, Caveats.OUT_OF_TIME);
    try {
      return Diagnoser.diagnose(setup, result);
    } catch (OutOfMemoryError e) {
      return result.with(null, Caveats.OUT_OF_MEMORY);
    } catch (InvalidInputException | ArithmeticException e) {
      // A finer run can meet a time at which a weight is not finite.
      return result.with(null, Caveats.incomparable(String.valueOf(e.getMessage())));
    }
  }
}
