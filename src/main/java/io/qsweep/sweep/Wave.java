package io.qsweep.sweep;

import io.qsweep.search.RunOutcome;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import org.apache.spark.api.java.JavaSparkContext;

/** One Spark job of batches, which says how their runs ended as each task does. */
final class Wave {
  private final int tasks;
  private final Outcomes outcomes;
  private final Future<Void> job;
  private int tasksHeard;

  Wave(JavaSparkContext context, List<Batch> batches, BatchRunner runner) {
    tasks = batches.size();
    outcomes = runner.outcomes();
    job = context.parallelize(batches, tasks).foreachAsync(runner);
  }

  /** Tasks that have not been heard from. */
  int tasksLeft() {
    return tasks - tasksHeard;
  }

  /** Passes on what has come since the last call. */
  void hear(BiConsumer<Long, RunOutcome> listener) {
    tasksHeard = outcomes.readFrom(tasksHeard, listener);
  }

  /** Waits up to so long. Once this is true, every outcome is there to hear. */
  boolean hasEnded(long millis) throws IOException {
    try {
      job.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      throw new IOException("the sweep broke", e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the sweep was interrupted");
    }
  }

  void cancel() {
    job.cancel(true);
  }
}
