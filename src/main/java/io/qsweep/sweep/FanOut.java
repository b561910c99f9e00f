package io.qsweep.sweep;

import io.qsweep.job.Job;
import io.qsweep.store.FolderLock;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Runs a list of runs as one Spark stage, so no core waits at a barrier. */
record FanOut(Results results, FolderLock lock, Messages messages) {
  private static final long MILLIS_BETWEEN_UPDATES = 250;
  private static final int UPDATES_BETWEEN_LOCK_CHECKS = 40;
  private static final int ASSUMED_CLUSTER_CORES = 64;

  /** Returns once every run is in the folder's journal, under the sweep's name. */
  void run(List<Job.Run> runs, String sweep, @Nullable Duration timeout) throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(results.spark().sparkContext());
    Batch.Plan plan = Batch.plan(runs, cores(context));
    List<Batch> batches = plan.batches();
    Tally tally = new Tally(context.sc());
    BatchRunner runner = new BatchRunner(results.tasks().address(), sweep, timeout, tally);
    Progress progress =
        new Progress(messages.writer(), messages.terminal(), runs.size(), plan.seconds());
    // Interrupting is how a cancelled or outrun task stops in the middle of a run.
    context.setLocalProperty("spark.job.interruptOnCancel", "true");
    context.setJobDescription("qsweep: " + runs.size() + " runs");
    Future<Void> stage = context.parallelize(batches, batches.size()).foreachAsync(runner);

    try {
      for (long updates = 1; !hasEnded(stage); updates++) {
        progress.update(tally, false);
        if (updates % UPDATES_BETWEEN_LOCK_CHECKS == 0) {
          lock.confirm();
        }
      }
    } finally {
      stage.cancel(true);
      // After Ctrl-C the notice of the interruption is the last word.
      if (!ShutdownHookManager.get().isShutdownInProgress()) {
        progress.update(tally, true);
      }
    }
  }

  /** A cluster's executors may not have registered yet, so it is taken to have many. */
  private static int cores(JavaSparkContext context) {
    boolean known = context.isLocal() || context.getConf().contains("spark.default.parallelism");
    return Math.max(context.defaultParallelism(), known ? 1 : ASSUMED_CLUSTER_CORES);
  }

  private static boolean hasEnded(Future<Void> stage) throws IOException {
    try {
      stage.get(MILLIS_BETWEEN_UPDATES, TimeUnit.MILLISECONDS);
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
}
