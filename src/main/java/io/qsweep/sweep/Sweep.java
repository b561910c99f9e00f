package io.qsweep.sweep;

import io.qsweep.job.Job;
import io.qsweep.solver.RunTimeEstimate;
import io.qsweep.store.FolderLock;
import io.qsweep.store.ResultsFolder;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Runs a list of runs as one Spark stage, so no core waits at a barrier.
 *
 * @param messages where progress and failures go
 * @param terminal whether that is a terminal, on which the bar is redrawn
 */
public record Sweep(
    SparkSession spark,
    ResultsFolder folder,
    Broadcast<SerializableConfiguration> hadoop,
    FolderLock lock,
    PrintWriter messages,
    boolean terminal) {
  private static final long MILLIS_BETWEEN_UPDATES = 250;
  private static final int UPDATES_BETWEEN_LOCK_CHECKS = 40;
  private static final int ASSUMED_CLUSTER_CORES = 64;

  /** Returns once every run is in the folder's journal, under the sweep's number. */
  public void run(List<Job.Run> runs, int number, @Nullable Duration timeout) throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    List<Batch> batches = Batch.plan(runs, cores(context));
    Tally tally = new Tally(context.sc());
    BatchRunner runner = new BatchRunner(folder.root().toString(), number, timeout, hadoop, tally);
    double estimate = runs.stream().mapToDouble(run -> RunTimeEstimate.seconds(run.spec())).sum();
    Progress progress = new Progress(messages, terminal, runs.size(), estimate);
    // Interrupting is how a cancelled or outrun task stops in the middle of a run.
    context.setJobGroup("qsweep-" + number, runs.size() + " runs", true);
    Future<Void> stage = context.parallelize(batches, batches.size()).foreachAsync(runner);
    context.clearJobGroup();
    try {
      for (long updates = 1; !hasEnded(stage); updates++) {
        progress.update(tally, false);
        if (updates % UPDATES_BETWEEN_LOCK_CHECKS == 0) {
          lock.confirm();
        }
      }
    } finally {
      stage.cancel(true);
      progress.update(tally, true);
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
