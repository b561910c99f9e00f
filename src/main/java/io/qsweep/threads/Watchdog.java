package io.qsweep.threads;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * Holds a run to its timeout. The run has a thread of its own, so that the limit also holds inside
 * a library or a user's optimizer that never looks for an interrupt.
 */
public final class Watchdog {
  /** How long an interrupted run gets to stop, before it is left to stop at its next cost call. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "qsweep-run");
            thread.setDaemon(true);
            return thread;
          });

  private Watchdog() {}

  /** Empty if the time is up, whether or not the work has stopped. */
  public static <T> Optional<T> within(Duration timeout, Callable<T> run) {
    // A user's optimizer is found through the caller's class loader.
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    FutureTask<T> task = new FutureTask<>(run);
    CountDownLatch stopped = new CountDownLatch(1);
    THREADS.execute(
        () -> {
          Thread.currentThread().setContextClassLoader(loader);
          task.run();
          stopped.countDown();
        });
    try {
      if (stopped.await(timeout.toNanos(), TimeUnit.NANOSECONDS) || !task.cancel(true)) {
        return Optional.of(task.get());
      }
      stopped.await(GRACE.toNanos(), TimeUnit.NANOSECONDS);
      return Optional.empty();
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      // A run turns what it throws into a result, so this is a fault in qsweep.
      throw new IllegalStateException(e.getCause());
    }
  }
}
