package io.qsweep.bridge;

import io.qsweep.input.Json;
import io.qsweep.sweep.SweepTables;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A sweep in the JVM of a PySpark session, called through Py4J. It has a thread of its own, so that
 * Python can show its progress and take Ctrl-C meanwhile. It is no part of the public API.
 */
public final class SessionSweep {
  private static final long MILLIS_BETWEEN_CANCELS = 100;

  private final String tag = "qsweep-" + UUID.randomUUID();
  private final Queue<String> news = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Thread thread;
  private volatile Runnable cancelJobs = () -> {};
  private volatile @Nullable String outcome;

  /** The thread inherits the caller's job group and tags. */
  public void start(SparkSession spark, String request) {
    cancelJobs = () -> spark.sparkContext().cancelJobsWithTag(tag);
    Thread own = new Thread(() -> outcome = Json.of(attempt(spark, request)), "qsweep-sweep");
    own.setContextClassLoader(SessionSweep.class.getClassLoader());
    own.setDaemon(true);
    thread = own;
    own.start();
  }

  /** The progress since the last call. */
  public String news() {
    StringBuilder text = new StringBuilder();
    for (String next = news.poll(); next != null; next = news.poll()) {
      text.append(next);
    }
    return text.toString();
  }

  /** Its result or its fault as JSON; null until it has ended, and released the folder. */
  public @Nullable String outcome() {
    return outcome;
  }

  public boolean isRunning() {
    return thread != null && thread.isAlive();
  }

  /**
   * Returns once it has ended. Spark cancels only the jobs that are active, so this keeps asking.
   */
  public void cancel() throws InterruptedException {
    while (thread != null && thread.isAlive()) {
      cancelJobs.run();
      thread.join(MILLIS_BETWEEN_CANCELS);
    }
  }

  private Map<String, Object> attempt(SparkSession spark, String request) {
    try {
      RequestedSweep asked = new RequestedSweep(new Request(request), news::add);
      asked.jars.forEach(jar -> spark.sparkContext().addJar(jar.toUri().toString()));
      spark.sparkContext().addJobTag(tag);
      try (SweepTables tables = asked.sweep.run(spark, asked.location)) {
        return asked.result(tables.statuses());
      }
    } catch (Exception | Error e) {
      return Request.fault(e, true);
    }
  }
}
