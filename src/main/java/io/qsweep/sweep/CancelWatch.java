package io.qsweep.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.jspecify.annotations.Nullable;

/**
 * Cancelling a job group or a tag reaches only the Spark jobs that are active, and a sweep has gaps
 * between its own. So this keeps one job active throughout, on no core: its only task withdraws,
 * and the task scheduler is told not to start it again.
 */
final class CancelWatch extends SparkListener implements AutoCloseable {
  private static final String MARK = "qsweep.watch";
  private static final long MILLIS_AN_ATTEMPT = 100;

  /** If the scheduler is never told, the job ends, and the gaps go unwatched. */
  private static final int MOST_ATTEMPTS = 30;

  private final SparkContext context;
  private final String mark = UUID.randomUUID().toString();
  private volatile int stage = -1;
  private @Nullable Future<Void> job;

  /** Starts no job on a thread with neither a group nor a tag. */
  CancelWatch(SparkContext context) {
    this.context = context;
    if (Stream.of("spark.jobGroup.id", "spark.job.tags")
        .map(context::getLocalProperty)
        .anyMatch(value -> value != null && !value.isEmpty())) {
      start();
    }
  }

  private void start() {
    context.addSparkListener(this);
    Properties callers = context.getLocalProperties();
    context.setLocalProperties((Properties) callers.clone());
    context.setLocalProperty(MARK, mark);
    context.setJobDescription("qsweep: watches for cancellation until the sweep ends");
    try {
      job =
          JavaSparkContext.fromSparkContext(context)
              .parallelize(List.of(""), 1)
              .foreachAsync(unused -> withdraw());
    } finally {
      context.setLocalProperties(callers);
    }
  }

  /** Throws UncheckedIOException once the caller's jobs have been cancelled. */
  void check() {
    if (job == null || !job.isDone()) {
      return;
    }
    try {
      job.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      // Any other failure, such as a lost executor, is for the sweep's own jobs to meet.
      if (String.valueOf(e.getCause()).matches("(?s).*Job \\d+ cancelled.*")) {
        throw new UncheckedIOException(new IOException("the sweep was cancelled", e.getCause()));
      }
    }
  }

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted event) {
    if (event.properties() != null && mark.equals(event.properties().getProperty(MARK))) {
      stage = event.stageInfo().stageId();
    }
  }

  @Override
  public void onTaskStart(SparkListenerTaskStart event) {
    if (event.stageId() == stage) {
      context.taskScheduler().notifyPartitionCompletion(stage, 0);
    }
  }

  @Override
  public void close() {
    if (job != null) {
      context.removeSparkListener(this);
      job.cancel(true);
    }
  }

  /** Spark counts a killed task as no failure. */
  private static void withdraw() throws InterruptedException {
    if (TaskContext.get().attemptNumber() < MOST_ATTEMPTS) {
      Thread.sleep(MILLIS_AN_ATTEMPT);
      throw new TaskKilledException("as intended: qsweep's watch for cancellation needs no core");
    }
  }
}
