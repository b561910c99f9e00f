package io.qsweep.tables;

import io.qsweep.input.InvalidInputException;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.store.Manifest;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** A folder's results as they are now: its tables, with the journal's runs on top. Read-only. */
public final class Results {
  private static final int MOST_IDS_BROADCAST = 200_000;

  private static final long SMALL_BYTES = 4L << 20;

  final SparkSession spark;
  final ResultsFolder folder;
  final Manifest manifest;
  final Journal journal;
  private final Broadcast<SerializableConfiguration> hadoop;
  private @Nullable Map<Long, RunState> tabled;

  public Results(SparkSession spark, ResultsFolder folder) throws IOException {
    this(
        spark,
        folder,
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(new SerializableConfiguration(spark.sparkContext().hadoopConfiguration())));
  }

  private Results(
      SparkSession spark, ResultsFolder folder, Broadcast<SerializableConfiguration> hadoop)
      throws IOException {
    this.hadoop = hadoop;
    this.spark = spark;
    this.folder = folder;
    manifest = Manifest.latest(folder);
    for (Table table : Table.MEASURED) {
      if (manifest.generation() > 0 && !manifest.has(folder, table)) {
        throw new InvalidInputException(
            "a file of "
                + folder
                + "/"
                + table.tableName()
                + " is missing or cut short. Restore it, or run the job into a new folder.");
      }
    }
    journal = new Journal(spark, folder, manifest.absorbed(), hadoop);
  }

  /** Hadoop's settings for executors, which need not have the driver's files. */
  public Broadcast<SerializableConfiguration> hadoop() {
    return hadoop;
  }

  /** The same tables with the journal read again. */
  public Results refreshed() throws IOException {
    Results fresh = new Results(spark, folder, hadoop);
    fresh.tabled = fresh.manifest.equals(manifest) ? tabled : null;
    return fresh;
  }

  /** The state of a finished run, or null. */
  public @Nullable RunState stateOf(long runId) throws IOException {
    RunState journalled = journal.states.get(runId);
    return journalled != null ? journalled : tabled().get(runId);
  }

  /** Makes each table a view. With runs in the journal, the derived tables are computed afresh. */
  public void registerViews() throws IOException {
    DerivedTables.registerFunctions(spark);
    Labels labels = new Labels(List.of(), journal.isEmpty() ? List.of() : states());
    for (Table table : Table.MEASURED) {
      registerView(table, measured(table, labels, spark.sparkContext().defaultParallelism()));
    }
    for (Table table : Table.DERIVED) {
      boolean current = journal.isEmpty() && manifest.has(folder, table);
      registerView(
          table,
          current
              ? read(table, manifest.locate(folder, table))
              : DerivedTables.query(spark, table));
    }
  }

  /** Whether the derived tables, and so the views, are whole and hold every finished run. */
  public boolean isTabled() throws IOException {
    boolean whole = journal.fileNames.isEmpty();
    for (Table table : Table.DERIVED) {
      whole &= manifest.has(folder, table);
    }
    return whole;
  }

  /** About how much there is to read. */
  public long bytes() {
    return journal.bytes + manifest.parts().stream().mapToLong(Manifest.Part::bytes).sum();
  }

  /** Whether there is so little that planning a query takes longer than running it. */
  public boolean isSmall() {
    return bytes() < SMALL_BYTES;
  }

  Labels labels(Collection<OptimizerSpec> ofJob) throws IOException {
    return new Labels(ofJob, states());
  }

  /** The filter makes the view no target for INSERT, so a query cannot overwrite a table. */
  void registerView(Table table, Dataset<Row> rows) {
    rows.filter(functions.lit(true)).createOrReplaceTempView(table.tableName());
  }

  Dataset<Row> measured(Table table, Labels labels, int partitions) throws IOException {
    Dataset<Row> rows;
    if (manifest.generation() == 0) {
      rows = journal.rows(table, partitions);
    } else if (journal.isEmpty()) {
      rows = read(table, manifest.locate(folder, table));
    } else {
      rows =
          withoutReplaced(read(table, manifest.locate(folder, table)), partitions)
              .union(journal.rows(table, partitions));
    }
    return table == Table.RUNS ? labels.applyTo(rows) : rows;
  }

  Dataset<Row> read(Table table, List<String> files) {
    // These are file names, in which brackets and stars stand for themselves.
    return spark
        .read()
        .option("__globPaths__", false)
        .schema(Schemas.stored(table))
        .parquet(files.toArray(new String[0]));
  }

  private Dataset<Row> withoutReplaced(Dataset<Row> stored, int partitions) throws IOException {
    if (journal.states.keySet().stream().noneMatch(tabled()::containsKey)) {
      return stored;
    }
    Dataset<Row> ids = journal.runIds(partitions);
    Dataset<Row> hinted =
        journal.states.size() <= MOST_IDS_BROADCAST ? functions.broadcast(ids) : ids;
    return stored.join(hinted, stored.col("run_id").equalTo(ids.col("run_id")), "left_anti");
  }

  /** The distinct states, the journal's first. */
  private List<RunState> states() throws IOException {
    Set<RunState> distinct = new LinkedHashSet<>(journal.states.values());
    distinct.addAll(tabled().values());
    return new ArrayList<>(distinct);
  }

  private Map<Long, RunState> tabled() throws IOException {
    if (tabled == null) {
      tabled = new HashMap<>();
      for (Scan scan : manifest.generation() == 0 ? List.<Scan>of() : scanRuns()) {
        List<RunState> states = scan.states();
        for (int i = 0; i < scan.ids.length; i++) {
          tabled.put(scan.ids[i], states.get(i));
        }
      }
    }
    return tabled;
  }

  private List<Scan> scanRuns() throws IOException {
    return read(Table.RUNS, manifest.locate(folder, Table.RUNS))
        .select(Scan.columns().stream().map(functions::col).toArray(Column[]::new))
        .toJavaRDD()
        .mapPartitions(rows -> List.of(new Scan(rows)).iterator())
        .collect();
  }
}
