package io.qsweep;

import io.qsweep.store.ResultsFolder;
import io.qsweep.sweep.Messages;
import io.qsweep.sweep.Redo;
import io.qsweep.sweep.SparkSettings;
import io.qsweep.sweep.Sweep;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;

/**
 * Sweeps in the Spark that a JVM's tests share, which is much quicker than a command that starts
 * its own.
 */
public final class Sweeps {
  private static SparkSession shared;

  private final String master;

  public Sweeps() {
    this("local[2]");
  }

  public Sweeps(String master) {
    this.master = master;
  }

  /** It starts again if it was stopped, or has another master. */
  public SparkSession spark() {
    synchronized (Sweeps.class) {
      if (shared == null
          || shared.sparkContext().isStopped()
          || !shared.sparkContext().master().equals(master)) {
        stop();
        Map<String, String> given = new HashMap<>(FaultyFileSystem.SETTING);
        given.put("spark.master", master);
        shared = new SparkSettings(given, List.of()).start();
      }
      return shared;
    }
  }

  /** For what starts a Spark of its own, since a JVM can have only one. */
  public static synchronized void stop() {
    if (shared != null) {
      shared.stop();
      shared = null;
    }
  }

  public ResultsFolder folder(Path local) throws IOException {
    return new ResultsFolder(
        new org.apache.hadoop.fs.Path(local.toUri()), spark().sparkContext().hadoopConfiguration());
  }

  public ResultsFolder folder(Path local, FaultyFileSystem.Observer observer) throws IOException {
    return new ResultsFolder(
        FaultyFileSystem.observed(local, observer), spark().sparkContext().hadoopConfiguration());
  }

  /** Returns the line that says how many runs were done before. */
  public String run(ResultsFolder folder, String job, Redo redo) throws IOException {
    StringWriter said = new StringWriter();
    Sweep.of(job)
        .redoing(redo)
        .reportingTo(new Messages(new PrintWriter(said), false))
        .run(this::spark, folder, Sweep.Finished::statuses);
    return said.toString()
        .lines()
        .filter(line -> line.endsWith(" to run"))
        .findFirst()
        .orElseThrow();
  }

  public String run(Path local, String job) throws IOException {
    return run(folder(local), job, Redo.NOTHING);
  }
}
