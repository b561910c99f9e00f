package io.qsweep.sweep;

import io.qsweep.job.Job;
import io.qsweep.store.FolderLock;
import io.qsweep.store.Tasks;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs an agenda with no barrier. All that is wanted at the start is one Spark job, and the probes
 * that searches go on to want join it as further jobs before the cores run out of tasks.
 */
final class FanOut {
  private static final long MILLIS_BETWEEN_UPDATES = 250;
  private static final long MILLIS_BETWEEN_LOCK_CHECKS = 10_000;

  /** The longest that a search waits for the driver to notice its probe. */
  private static final long MILLIS_BETWEEN_LOOKS = 5;

  /** While each core has more than this ahead of it, new probes gather into fewer jobs. */
  private static final int QUEUED_TASKS_A_CORE = 2;

  private static final int ASSUMED_CLUSTER_CORES = 64;

  private final Results results;
  private final JavaSparkContext context;
  private final Agenda agenda;
  private final Tally tally;
  private final SharedData data;
  private final String sweep;
  private final Job job;
  private final Progress progress;
  private final List<Wave> waves = new ArrayList<>();

  /** {@code sweep} is the name under which runs go to the journal. */
  FanOut(Results results, Agenda agenda, String sweep, Job job, Messages messages) {
    this.results = results;
    this.agenda = agenda;
    this.sweep = sweep;
    this.job = job;
    context = JavaSparkContext.fromSparkContext(results.spark().sparkContext());
    tally = new Tally(context.sc());
    data = SharedData.of(job, context);
    progress = new Progress(messages.writer(), messages.terminal(), agenda);
  }

  /** Returns once the agenda wants no more, and every run is in the journal. */
  void run(FolderLock lock) throws IOException {
    // Interrupting is how a cancelled or outrun task stops in the middle of a run.
    context.setLocalProperty("spark.job.interruptOnCancel", "true");
    long updatedAt = millis();
    long confirmedAt = updatedAt;
    try {
      for (submitIfDue(); !waves.isEmpty(); submitIfDue()) {
        awaitNews();
        if (!waves.isEmpty() && millis() - updatedAt >= MILLIS_BETWEEN_UPDATES) {
          progress.update(tally, false);
          updatedAt = millis();
        }
        if (millis() - confirmedAt >= MILLIS_BETWEEN_LOCK_CHECKS) {
          lock.confirm();
          confirmedAt = millis();
        }
      }
    } finally {
      waves.forEach(Wave::cancel);
      // After Ctrl-C the notice of the interruption is the last word.
      if (!ShutdownHookManager.get().isShutdownInProgress()) {
        progress.update(tally, true);
      }
    }
  }

  private void submitIfDue() {
    // This throws if the sweep was cancelled while none of its Spark jobs was active.
    results.spark();
    if (agenda.wantedCount() == 0
        || waves.stream().mapToInt(Wave::tasksLeft).sum() > QUEUED_TASKS_A_CORE * cores()) {
      return;
    }
    List<Job.Run> runs = agenda.take();
    Batch.Plan plan = Batch.plan(runs, cores());
    progress.add(runs.size(), plan.seconds());
    context.setJobDescription("qsweep: " + runs.size() + " runs");
    Outcomes outcomes = new Outcomes(context.sc().collectionAccumulator(), agenda.hasSearches());
    Tasks.Address address = results.tasks().address();
    BatchRunner runner =
        new BatchRunner(
            address, sweep, job.timeout(), job.diagnoses(), coresAJvm(), data, tally, outcomes);
    waves.add(new Wave(context, plan.batches(), runner));
  }

  private void awaitNews() throws IOException {
    long wait = agenda.hasSearches() ? MILLIS_BETWEEN_LOOKS : MILLIS_BETWEEN_UPDATES;
    for (Iterator<Wave> each = waves.iterator(); each.hasNext(); wait = 0) {
      Wave wave = each.next();
      if (wave.hasEnded(wait)) {
        each.remove();
      }
      wave.hear(agenda::finish);
    }
  }

  /** A cluster's executors may not have registered yet, so it is taken to have many. */
  private int cores() {
    boolean known = context.isLocal() || context.getConf().contains("spark.default.parallelism");
    return Math.max(context.defaultParallelism(), known ? 1 : ASSUMED_CLUSTER_CORES);
  }

  /** What a JVM that runs tasks has been given. Its machine may have more, which are not ours. */
  private int coresAJvm() {
    return context.isLocal()
        ? context.defaultParallelism()
        : context.getConf().getInt("spark.executor.cores", 1);
  }

  private static long millis() {
    return System.nanoTime() / 1_000_000;
  }
}
