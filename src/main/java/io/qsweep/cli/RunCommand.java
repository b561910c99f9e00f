package io.qsweep.cli;

import io.qsweep.input.Names;
import io.qsweep.job.Job;
import io.qsweep.report.Listing;
import io.qsweep.report.Overview;
import io.qsweep.report.Thresholds;
import io.qsweep.solver.Status;
import io.qsweep.store.DamagedFileException;
import io.qsweep.store.Reading;
import io.qsweep.store.ResultsFolder;
import io.qsweep.sweep.Messages;
import io.qsweep.sweep.Redo;
import io.qsweep.sweep.SparkSettings;
import io.qsweep.sweep.Sweep;
import io.qsweep.tables.Repair;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs what the results folder lacks of a job, and prints a summary.")
final class RunCommand extends Subcommand {
  private static final int MOST_SETTINGS = 5000;
  private static final int MOST_SUMMARY_ROWS = 25;
  private static final int MOST_THRESHOLD_ROWS = 100;

  @Parameters(paramLabel = "JOB", description = "A YAML or JSON job file.")
  private String jobLocation;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: results/<name>.")
  private @Nullable String out;

  @Option(names = "--dry-run", description = "Count the runs and show warnings, but run nothing.")
  private boolean dryRun;

  @Option(
      names = "--retry-failed",
      description = "Also run again what failed, timed out or was not diagnosed.")
  private boolean retryFailed;

  @Option(names = "--recompute", description = "Run every run of the job again.")
  private boolean recompute;

  @Option(
      names = "--repair",
      description = "First mend a damaged folder, keeping every run that is whole.")
  private boolean repair;

  @Mixin private SparkOptions sparkOptions;
  @Mixin private ExtraJars jars;
  @Mixin private DiagnoseOption diagnose;

  @Override
  public Integer call() throws IOException {
    List<Path> extraJars = jars.load();
    Job stated = Locations.job(jobLocation, () -> sparkOptions.settings(extraJars)).job();
    Job job = diagnose.isOn() ? stated : stated.withoutDiagnosis();
    Messages messages = new Messages(err(), Boolean.getBoolean("qsweep.terminal"));
    Sweep sweep = Sweep.of(job).redoing(redo()).reportingTo(messages);
    String location = out != null ? out : "results/" + job.name();
    SparkSettings settings = sparkOptions.settings(extraJars);
    ResultsFolder folder = Locations.folder(location, settings);
    if (dryRun) {
      if (folder.isInUse()) {
        dryRun(sweep, folder, settings);
      } else {
        sweep.dryRun(null).forEach(out()::println);
      }
      return Main.OK;
    }
    try (LazySpark spark = new LazySpark(settings)) {
      if (repair) {
        Repair.run(spark, folder, err());
      }
      return sweep.run(
          spark,
          folder,
          finished -> {
            print(job, finished);
            return conclude(finished.statuses(), location);
          });
    } catch (Exception e) {
      DamagedFileException.throwIfBehind(e);
      throw e;
    }
  }

  @SuppressWarnings("try") // The mark has only to be there.
  private void dryRun(Sweep sweep, ResultsFolder folder, SparkSettings settings)
      throws IOException {
    try (LazySpark spark = new LazySpark(settings);
        Reading mark = new Reading(folder)) {
      Results results = repair ? Repair.dryRun(spark, folder, err()) : new Results(spark, folder);
      sweep.dryRun(results).forEach(out()::println);
    }
  }

  /** A search's probes are no series of resolutions, so they alone call for no summary. */
  private void print(Job job, Sweep.Finished finished) throws IOException {
    boolean summarised = job.grids().stream().anyMatch(grid -> grid.searches().isEmpty());
    if (summarised) {
      print(Overview.ofStored(finished.results(), MOST_SETTINGS).convergence(MOST_SUMMARY_ROWS));
    }
    if (!finished.thresholds().isEmpty()) {
      if (summarised) {
        out().println();
      }
      print(Thresholds.of(finished.thresholds()).listing(MOST_THRESHOLD_ROWS));
    }
  }

  private void print(Listing listing) {
    TextTable table = new TextTable(listing.header());
    listing.rows().forEach(table::add);
    table.print(out());
    if (!listing.leftOut().isEmpty()) {
      out().println(listing.leftOut());
    }
  }

  private int conclude(Map<Status, Integer> ended, String location) {
    StringJoiner statuses = new StringJoiner(", ");
    ended.forEach((status, count) -> statuses.add(count + " " + Names.of(status)));
    int runs = ended.values().stream().mapToInt(Integer::intValue).sum();
    out().println(runs + " runs in " + location + ": " + statuses + ".");
    boolean failed = ended.containsKey(Status.FAILED);
    if (failed || ended.containsKey(Status.TIMEOUT)) {
      err().println("The message column of runs says why. --retry-failed runs those again.");
    }
    String launcher = shellWord(System.getProperty("qsweep.launcher", "qsweep"));
    out().println("Draw them with: " + launcher + " report " + shellWord(location));
    return failed ? Main.FAILED : Main.OK;
  }

  private Redo redo() {
    return recompute ? Redo.EVERYTHING : retryFailed ? Redo.FAILED : Redo.NOTHING;
  }

  /** Quoted so that pasting it into a shell gives this one word. */
  private static String shellWord(String text) {
    return text.matches("[\\w./:@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
