package io.qsweep.sweep;

import io.qsweep.checks.Forecast;
import io.qsweep.job.Job;
import io.qsweep.search.Threshold;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Status;
import io.qsweep.store.FolderLock;
import io.qsweep.store.ResultsFolder;
import io.qsweep.tables.Results;
import io.qsweep.tables.SqlWarmUp;
import io.qsweep.tables.Update;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * The entry point: completes a job in a results folder, on the caller's Spark. It changes none of
 * the session's settings, views or functions, and leaves it running.
 */
public final class Sweep {
  /**
   * A completed sweep.
   *
   * @param statuses how many of the job's own runs ended in each way
   * @param thresholds the answers of its own searches
   */
  public record Finished(
      Results results, Map<Status, Integer> statuses, List<Threshold> thresholds) {}

  /** What follows a sweep while the folder is still locked. */
  public interface Sequel<T> {
    T take(Finished finished) throws IOException;
  }

  private final Job job;
  private final Redo redo;
  private final Messages messages;

  private Sweep(Job job, Redo redo, Messages messages) {
    this.job = job;
    this.redo = redo;
    this.messages = messages;
  }

  /** It keeps finished runs, and reports to standard error. */
  public static Sweep of(Job job) {
    return new Sweep(job, Redo.NOTHING, Messages.toStandardError());
  }

  /** Takes a job file's text. */
  public static Sweep of(String jobText) {
    return of(Job.parse(jobText));
  }

  public Sweep redoing(Redo again) {
    return new Sweep(job, again, messages);
  }

  public Sweep reportingTo(Messages other) {
    return new Sweep(job, redo, other);
  }

  /**
   * Runs what the folder lacks, and brings its tables up to date.
   *
   * @param folder a path or URI, opened with the SparkContext's Hadoop settings
   * @throws io.qsweep.input.InvalidInputException if the folder is busy, damaged or no results
   *     folder, or the session cannot serve
   */
  @SuppressWarnings("try") // The jar has only to be in sight.
  public SweepTables run(SparkSession spark, String folder) throws IOException {
    SparkContext context = SideSession.usableContext(spark);
    try (LateJar jar = new LateJar(context);
        CancelWatch watch = new CancelWatch(context)) {
      return run(
          () -> {
            watch.check();
            return spark;
          },
          ResultsFolder.at(folder, context.hadoopConfiguration()),
          finished -> new SweepTables(spark, finished));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * For the command: locks the folder until {@code then} ends, and asks for Spark only if there is
   * work. It asks again before each Spark job, so {@code spark} can stop it by throwing.
   */
  public <T> T run(Supplier<SparkSession> spark, ResultsFolder folder, Sequel<T> then)
      throws IOException {
    messages.warn(job.warnings());
    try (FolderLock lock = folder.lock();
        SideSession side = new SideSession(spark)) {
      return then.take(complete(new Results(side, folder), lock));
    }
  }

  /** A line on each grid, and one on the job. {@code results} is null for an unused folder. */
  public List<String> dryRun(@Nullable Results results) {
    messages.warn(job.warnings());
    List<String> lines = new ArrayList<>();
    for (Job.GridRuns grid : job.grids()) {
      String counts = new Agenda(grid.runs(), grid.searches(), results, redo.among(job)).counts();
      lines.add("grid " + (lines.size() + 1) + " (line " + grid.line() + "): " + counts);
    }
    Agenda agenda = agenda(results, redo);
    lines.add(headline(agenda));
    forecast(agenda).ifPresent(lines::add);
    return lines;
  }

  private Finished complete(Results before, FolderLock lock) throws IOException {
    messages.warn(before.warnings());
    Results results = before;
    Agenda agenda = agenda(results, redo);
    messages.writer().println(headline(agenda));
    forecast(agenda).ifPresent(messages.writer()::println);
    // Two attempts at a run can end differently, as by a timeout. A search takes another path
    // if the folder kept the attempt that it did not hear of.
    for (boolean more = agenda.wantedCount() > 0; more; ) {
      results = runMissing(agenda, results, lock);
      Agenda ran = agenda;
      agenda = agenda(results, Redo.NOTHING);
      more =
          agenda.wantedCount() > 0
              && ran.hasSearches()
              && agenda.atStart().toRun().stream().noneMatch(ran::hasFinished);
    }
    List<Threshold> thresholds = agenda.thresholds();
    Results tabled = Update.of(results, job.optimizers(), job.ansatzes(), thresholds, lock);
    if (agenda.wantedCount() > 0) {
      throw new IOException(agenda.wantedCount() + " runs did not reach the results folder");
    }
    return new Finished(tabled, agenda.atStart().finished(), thresholds);
  }

  private Agenda agenda(@Nullable Results results, Redo again) {
    return new Agenda(job.runs(), job.searches(), results, again.among(job));
  }

  private Results runMissing(Agenda agenda, Results before, FolderLock lock) throws IOException {
    SqlWarmUp.start();
    long toRun = agenda.wantedCount() + agenda.mostLaterRuns();
    String record = SweepRecord.json(before.spark(), job, agenda.atStart().done() + toRun, toRun);
    String sweep = before.tasks().folder().recordSweep(job.text(), record);
    before.tasks().folder().keepCircuits(job.ansatzes());
    before.tasks().folder().keepData(job.data().values());
    new KeptEquations(before.tasks().folder()).keep(job.equations());
    new FanOut(before, agenda, sweep, job, messages).run(lock);
    return before.refreshed();
  }

  private Optional<String> forecast(Agenda agenda) {
    List<RunSpec> runs = agenda.atStart().toRun().stream().map(Job.Run::spec).toList();
    return Forecast.of(runs, agenda.mostLaterRuns(), job.timeout());
  }

  private String headline(Agenda agenda) {
    Standing standing = agenda.atStart();
    if (standing.fromOtherEngines() > 0) {
      messages.warn(
          List.of(
              standing.fromOtherEngines()
                  + " finished runs come from another engine version; --recompute replaces them"));
    }
    return job.name() + ": " + agenda.counts();
  }
}
