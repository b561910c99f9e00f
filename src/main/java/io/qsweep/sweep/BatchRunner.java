package io.qsweep.sweep;

import io.qsweep.job.Job;
import io.qsweep.search.RunOutcome;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunTimeEstimate;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import io.qsweep.store.JournalFile;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Tasks;
import io.qsweep.threads.Cores;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.jspecify.annotations.Nullable;

/** The Spark task: solves a batch's runs and writes them to the journal. No solution goes back. */
record BatchRunner(
    Tasks.Address address,
    String sweep,
    @Nullable Duration timeout,
    boolean diagnoses,
    int coresAJvm,
    SharedData data,
    Tally tally,
    Outcomes outcomes)
    implements VoidFunction<Batch> {

  /** The most finished work that a crash can cost one core. */
  private static final double UNSAVED_SECONDS = 5;

  private static final int UNSAVED_BYTES = 8 << 20;

  @Override
  public void call(Batch batch) throws IOException {
    ResultsFolder folder = address.open();
    if (!folder.showsSweep(sweep)) {
      throw new IOException(
          "an executor cannot see "
              + folder
              + ". Give --out storage that every machine shares, such as hdfs:// or s3a://");
    }
    Cores.allow(coresAJvm);
    long attempt = TaskContext.get().taskAttemptId();
    RunTimeEstimate estimates = new RunTimeEstimate();
    Map<Long, RunOutcome> ended = new HashMap<>();
    int part = 0;
    JournalFile unsaved = new JournalFile();
    long savedAt = System.nanoTime();
    for (Job.Run run : batch.runs(data)) {
      double estimate = estimates.of(run.spec());
      double atRisk = (double) (System.nanoTime() - savedAt) / 1e9 + estimate;
      if (!unsaved.isEmpty()
          && (atRisk > UNSAVED_SECONDS || unsaved.sizeInBytes() > UNSAVED_BYTES)) {
        folder.appendToJournal(sweep, attempt, part++, unsaved);
        unsaved = new JournalFile();
        savedAt = System.nanoTime();
      }
      RunResult result = Solver.solve(run.spec(), timeout, diagnoses);
      unsaved.add(run.id(), result);
      ended.put(run.id(), RunOutcome.of(result));
      tally.countRun(estimate);
      if (result.status() == Status.FAILED || result.status() == Status.TIMEOUT) {
        tally.report(result);
      }
    }
    folder.appendToJournal(sweep, attempt, part, unsaved);
    outcomes.send(ended);
  }
}
