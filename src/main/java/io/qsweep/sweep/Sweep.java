package io.qsweep.sweep;

import io.qsweep.job.Job;
import io.qsweep.store.FolderLock;
import io.qsweep.store.Table;
import io.qsweep.tables.Results;
import io.qsweep.tables.Update;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Completes a job in a results folder.
 *
 * @param jobText the job as it was given, which the folder keeps
 */
@SuppressWarnings("ArrayRecordComponent") // Sweeps are never compared.
public record Sweep(Job job, byte[] jobText, Redo redo, Messages messages) {

  /** How the job's runs have ended, and the folder's whole summary table. */
  public record Finished(Standing standing, Dataset<Row> summary) {}

  /** Runs what the folder lacks, and brings its tables up to date. */
  public Finished run(Results before, FolderLock lock) throws IOException {
    Standing standing = standing(before);
    messages.writer().println(job.name() + ": " + standing.counts());
    List<Job.Run> toRun = standing.toRun();
    Results results = before;
    if (!toRun.isEmpty()) {
      String record = SweepRecord.json(before.spark(), job.name(), job.runs().size(), toRun.size());
      String sweep = before.tasks().folder().recordSweep(jobText, record);
      new FanOut(before, lock, messages).run(toRun, sweep, job.timeout());
      results = before.refreshed();
    }
    Standing after = Standing.of(job.runs(), results, Redo.NOTHING);
    Results tabled = Update.of(results, job.optimizers(), lock);
    if (!after.toRun().isEmpty()) {
      throw new IOException(after.toRun().size() + " runs did not reach the results folder");
    }
    return new Finished(after, tabled.stored(Table.SUMMARY));
  }

  /** How far the job has got. {@code results} is null for a folder that no sweep has used. */
  public Standing standing(@Nullable Results results) {
    Standing standing = Standing.of(job.runs(), results, redo);
    if (standing.fromOtherEngines() > 0) {
      messages.warn(
          List.of(
              standing.fromOtherEngines()
                  + " finished runs come from another engine version; --recompute replaces them"));
    }
    return standing;
  }
}
