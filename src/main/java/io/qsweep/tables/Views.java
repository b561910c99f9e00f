package io.qsweep.tables;

import io.qsweep.rows.SolutionColumns;
import io.qsweep.store.Part;
import io.qsweep.store.PartFileSystem;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import io.qsweep.store.Tasks;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** Makes the tables' files known to Spark SQL, and suits its settings to how much they hold. */
record Views(Tasks tasks) {
  private static final long SMALL_BYTES = 4L << 20;
  private static final long BYTES_A_SHUFFLE_PARTITION = 32L << 20;

  /** For a little data, planning and compiling outweigh the work. */
  private static final Map<String, String> FOR_SMALL_DATA =
      Map.of(
          "spark.sql.adaptive.enabled", "false",
          "spark.sql.autoBroadcastJoinThreshold", "-1",
          "spark.sql.codegen.factoryMode", "NO_CODEGEN",
          "spark.sql.codegen.wholeStage", "false",
          "spark.sql.constraintPropagation.enabled", "false",
          "spark.sql.files.minPartitionNum", "1",
          "spark.sql.parquet.filterPushdown", "false",
          "spark.sql.subexpressionElimination.enabled", "false",
          "spark.sql.ui.explainMode", "simple");

  /** Version 1's row groups have no bound on their size, so few of their rows are read at once. */
  private static final String ROWS_AT_ONCE_IN_VERSION_ONE = "16";

  Dataset<Row> read(Table table, Collection<Part> files) {
    // Spark would list many files in a job of their own, and these need no listing.
    set("spark.sql.sources.parallelPartitionDiscovery.threshold", "" + Integer.MAX_VALUE);
    return rows(tasks.spark(), tasks.folder(), table, files);
  }

  /** The files' rows in any session, whose settings stay as they are. */
  static Dataset<Row> rows(
      SparkSession spark, ResultsFolder folder, Table table, Collection<Part> files) {
    if (files.isEmpty()) {
      return spark.createDataFrame(List.of(), Schemas.stored(table));
    }
    Dataset<Row> rows =
        spark
            .read()
            .options(PartFileSystem.options(folder))
            .schema(Schemas.stored(table))
            .parquet(files.stream().map(PartFileSystem::pathOf).toArray(String[]::new));
    if (Schemas.haveLayoutOf(table, files)) {
      return rows;
    }
    return table == Table.FIELDS ? withGrids(rows) : LaterAxes.filledIn(rows);
  }

  /** Rows that were stored without a grid are on the periodic [0, 1). */
  private static Dataset<Row> withGrids(Dataset<Row> fields) {
    return fields
        .withColumn("first_x", functions.expr("coalesce(first_x, 0D)"))
        .withColumn("dx", functions.expr("coalesce(dx, 1D / points)"))
        .withColumn(
            "boundary", functions.expr("coalesce(boundary, '" + SolutionColumns.PERIODIC + "')"));
  }

  /** The filter makes the view no target for INSERT. */
  static void register(Table table, Dataset<Row> rows) {
    rows.filter(functions.lit(true)).createOrReplaceTempView(table.tableName());
  }

  /** Prepares for queries that read these files, and so many bytes of the journal. */
  void fit(Collection<Part> files, long journalBytes) {
    long bytes = Part.bytesOf(files) + journalBytes;
    boolean small = bytes < SMALL_BYTES;
    long partitions =
        Math.max(
            tasks.spark().sparkContext().defaultParallelism(), bytes / BYTES_A_SHUFFLE_PARTITION);
    set("spark.sql.shuffle.partitions", Long.toString(small ? 1 : partitions));
    FOR_SMALL_DATA.forEach((key, value) -> set(key, small ? value : null));
    boolean unbounded =
        files.stream()
            .anyMatch(file -> file.table() == Table.FIELDS && file.rows() == Part.UNCOUNTED);
    set(
        "spark.sql.parquet.columnarReaderBatchSize",
        unbounded ? ROWS_AT_ONCE_IN_VERSION_ONE : null);
  }

  /** Null restores Spark's default. What the user has given stands. */
  private void set(String key, @Nullable String value) {
    SparkSession spark = tasks.spark();
    if (spark.sparkContext().getConf().contains(key)) {
      return;
    }
    if (value == null) {
      spark.conf().unset(key);
    } else {
      spark.conf().set(key, value);
    }
    // Tasks read it from here, and Spark copies it only for a Dataset's own actions.
    spark.sparkContext().setLocalProperty(key, value);
  }
}
