package io.qsweep.solver;

import io.qsweep.input.Numbers;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Stops a run, by throwing, once its time is up or its thread is interrupted. */
final class Watchdog implements Runnable {
  static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TimeIsUp(Duration limit) {
      super(
          "passed its timeout of " + Numbers.format((double) limit.toNanos() / 1e9) + " s",
          null,
          false,
          false);
    }
  }

  private final @Nullable Duration timeout;
  private final long started = System.nanoTime();

  Watchdog(@Nullable Duration timeout) {
    this.timeout = timeout;
  }

  @Override
  public void run() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
    if (timeout != null && System.nanoTime() - started > timeout.toNanos()) {
      throw new TimeIsUp(timeout);
    }
  }
}
