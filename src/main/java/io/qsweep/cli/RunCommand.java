package io.qsweep.cli;

import io.qsweep.input.Names;
import io.qsweep.job.Job;
import io.qsweep.job.JobFile;
import io.qsweep.report.Listing;
import io.qsweep.report.Overview;
import io.qsweep.solver.Status;
import io.qsweep.store.FolderLock;
import io.qsweep.store.ResultsFolder;
import io.qsweep.sweep.Redo;
import io.qsweep.sweep.SparkSettings;
import io.qsweep.sweep.Standing;
import io.qsweep.sweep.Sweep;
import io.qsweep.sweep.SweepRecord;
import io.qsweep.tables.Results;
import io.qsweep.tables.Rewrite;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs what the results folder lacks of a job, and prints a summary.")
final class RunCommand implements Callable<Integer> {
  private static final int MOST_WARNINGS = 20;
  private static final int MOST_SETTINGS = 5000;
  private static final int MOST_SUMMARY_ROWS = 25;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "JOB", description = "A YAML or JSON job file.")
  private String jobLocation;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: results/<name>.")
  private @Nullable String out;

  @Option(names = "--dry-run", description = "Count the runs and show warnings, but run nothing.")
  private boolean dryRun;

  @Option(names = "--retry-failed", description = "Also run again what failed or timed out.")
  private boolean retryFailed;

  @Option(names = "--recompute", description = "Run every run of the job again.")
  private boolean recompute;

  @Mixin private SparkOptions sparkOptions;
  @Mixin private ExtraJars jars;

  @Override
  public Integer call() throws IOException {
    List<Path> extraJars = jars.load();
    byte[] jobText =
        Locations.read(jobLocation, JobFile.MAX_BYTES + 1, () -> sparkOptions.settings(extraJars));
    Job job = new JobFile(jobLocation, jobText).job();
    warn(job.warnings());
    String location = out != null ? out : "results/" + job.name();
    SparkSettings settings = sparkOptions.settings(extraJars);
    ResultsFolder folder = Locations.folder(location, settings);
    if (dryRun) {
      return dryRun(job, folder, settings);
    }
    try (FolderLock lock = folder.lock()) {
      Rewrite.recover(folder);
      try (SparkSession spark = settings.startForSweep()) {
        Results results = new Results(spark, folder);
        Standing before = standing(job, results);
        err().println(job.name() + ": " + counts(before));
        if (!before.toRun().isEmpty()) {
          int number =
              folder.recordSweep(
                  jobText,
                  SweepRecord.json(spark, job.name(), job.runs().size(), before.toRun().size()));
          new Sweep(
                  spark,
                  folder,
                  results.hadoop(),
                  lock,
                  err(),
                  Boolean.getBoolean("qsweep.terminal"))
              .run(before.toRun(), number, job.timeout());
          results = results.refreshed();
        }
        Standing after = Standing.of(job.runs(), results, Redo.NOTHING);
        settings.fit(spark, results);
        printSummary(new Overview(Rewrite.update(results, job.optimizers(), lock), MOST_SETTINGS));
        return conclude(after, location);
      }
    }
  }

  private int dryRun(Job job, ResultsFolder folder, SparkSettings settings) throws IOException {
    try (SparkSession spark = folder.isInUse() ? settings.start() : null) {
      Results results = spark == null ? null : new Results(spark, folder);
      int number = 1;
      for (Job.GridRuns grid : job.grids()) {
        out()
            .println(
                "grid "
                    + number++
                    + " (line "
                    + grid.line()
                    + "): "
                    + counts(Standing.of(grid.runs(), results, redo())));
      }
      out().println(job.name() + ": " + counts(standing(job, results)));
    }
    return Main.OK;
  }

  private Standing standing(Job job, @Nullable Results results) throws IOException {
    Standing standing = Standing.of(job.runs(), results, redo());
    if (standing.fromOtherEngines() > 0) {
      warn(
          List.of(
              standing.fromOtherEngines()
                  + " finished runs come from another engine version; --recompute replaces them"));
    }
    return standing;
  }

  private void printSummary(Overview overview) {
    Listing listing = overview.convergence(MOST_SUMMARY_ROWS);
    TextTable table = new TextTable(listing.header());
    listing.rows().forEach(table::add);
    table.print(out());
    if (!listing.leftOut().isEmpty()) {
      out().println(listing.leftOut());
    }
  }

  private int conclude(Standing after, String location) throws IOException {
    if (!after.toRun().isEmpty()) {
      throw new IOException(after.toRun().size() + " runs did not reach the results folder");
    }
    StringJoiner statuses = new StringJoiner(", ");
    after.finished().forEach((status, count) -> statuses.add(count + " " + Names.of(status)));
    out().println(after.done() + " runs in " + location + ": " + statuses + ".");
    boolean failed = after.finished().containsKey(Status.FAILED);
    if (failed || after.finished().containsKey(Status.TIMEOUT)) {
      err().println("The message column of runs says why. --retry-failed runs those again.");
    }
    out()
        .println(
            "Draw them with: "
                + shellWord(System.getProperty("qsweep.launcher", "qsweep"))
                + " report "
                + shellWord(location));
    return failed ? Main.FAILED : Main.OK;
  }

  private Redo redo() {
    return recompute ? Redo.EVERYTHING : retryFailed ? Redo.FAILED : Redo.NOTHING;
  }

  private void warn(List<String> warnings) {
    warnings.stream().limit(MOST_WARNINGS).forEach(warning -> err().println("warning: " + warning));
    if (warnings.size() > MOST_WARNINGS) {
      err().println("warning: and " + (warnings.size() - MOST_WARNINGS) + " more like these");
    }
  }

  private static String counts(Standing standing) {
    int toRun = standing.toRun().size();
    return (standing.done() + toRun) + " runs, " + standing.done() + " done, " + toRun + " to run";
  }

  /** Quoted so that pasting it into a shell gives this one word. */
  private static String shellWord(String text) {
    return text.matches("[\\w./:@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  private PrintWriter out() {
    return command.commandLine().getOut();
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }
}
