package io.qsweep.tables;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.apache.spark.sql.types.DataTypes.createMapType;

import io.qsweep.input.Names;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.Snapshot;
import io.qsweep.solver.Solution;
import io.qsweep.store.JournalEntry;
import io.qsweep.store.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The columns of the tables, and the rows that a run adds to them. */
final class Schemas {
  /**
   * The columns of runs that the seeds of one setting share. Both derived tables start with them.
   */
  static final List<String> SETTING =
      List.of(
          "equation",
          "method",
          "qubits",
          "modes",
          "cfl",
          "final_time",
          "shots",
          "optimizer",
          "scheme",
          "cost",
          "simulator",
          "params",
          "samples",
          "optimizer_name",
          "optimizer_options",
          "definition",
          "primary_field",
          "modes_used",
          "series_id");

  private static final StructType RECORDED =
      new StructType()
          .add("run_id", StringType)
          .add("field", StringType)
          .add("step", LongType)
          .add("t", DoubleType);

  /** How a map travels in a Row: Spark 3.5 and 4 accept no common Java type for one. */
  private static final DataType NAMES_AND_VALUES =
      new StructType()
          .add("names", createArrayType(StringType))
          .add("numbers", createArrayType(DoubleType));

  private Schemas() {}

  /** As stored in Parquet. */
  static StructType stored(Table table) {
    return schema(table, createMapType(StringType, DoubleType));
  }

  /** As {@link #rows} makes them. */
  static StructType ofRows(Table table) {
    return schema(table, NAMES_AND_VALUES);
  }

  /** Turns a table of {@link #ofRows} into one of {@link #stored}. */
  static Dataset<Row> asStored(Table table, Dataset<Row> rows) {
    Dataset<Row> stored = rows;
    for (RunColumn column : RunColumn.ALL) {
      if (table == Table.RUNS && column.type() == RunColumn.Type.DOUBLES_BY_NAME) {
        Column pair = functions.col(column.name());
        stored =
            stored.withColumn(
                column.name(),
                functions.map_from_arrays(pair.getField("names"), pair.getField("numbers")));
      }
    }
    return stored;
  }

  /** What one run adds to a table. */
  static List<Row> rows(Table table, JournalEntry entry) {
    if (table == Table.RUNS) {
      Object[] values = entry.columns();
      for (int i = 0; i < values.length; i++) {
        if (values[i] instanceof Map<?, ?> map) {
          values[i] = RowFactory.create(map.keySet().toArray(), map.values().toArray());
        }
      }
      return List.of(RowFactory.create(values));
    }
    String runId = entry.runId();
    List<Row> rows = new ArrayList<>();
    for (Snapshot snapshot : entry.snapshots()) {
      rows.add(table == Table.ERRORS ? errorRow(runId, snapshot) : fieldRow(runId, snapshot));
    }
    return rows;
  }

  private static Row errorRow(String runId, Snapshot at) {
    ErrorNorms error = at.error();
    return error == null
        ? RowFactory.create(runId, at.field(), at.step(), at.t(), null, null, null, at.costCalls())
        : RowFactory.create(
            runId,
            at.field(),
            at.step(),
            at.t(),
            error.l1(),
            error.l2(),
            error.linf(),
            at.costCalls());
  }

  private static Row fieldRow(String runId, Snapshot at) {
    Solution solution = at.solution();
    return RowFactory.create(
        runId,
        at.field(),
        at.step(),
        at.t(),
        Names.of(solution.basis()),
        solution.points(),
        solution.values());
  }

  private static StructType schema(Table table, DataType mapType) {
    return switch (table) {
      case RUNS -> runs(mapType);
      case ERRORS -> doubles(RECORDED, "l1", "l2", "linf").add("cost_calls", LongType);
      case FIELDS ->
          RECORDED
              .add("basis", StringType)
              .add("points", IntegerType)
              .add("solution", createArrayType(DoubleType, false));
      case CONVERGENCE ->
          doubles(
                  setting(mapType)
                      .add("seed", LongType)
                      .add("run_id", StringType)
                      .add("setting_id", StringType)
                      .add("kind", StringType)
                      .add("field", StringType),
                  "t",
                  "coarse",
                  "fine",
                  "factor",
                  "order")
              .add("finer_qubits", IntegerType)
              .add("finest_qubits", IntegerType);
      case SUMMARY ->
          doubles(
                  setting(mapType)
                      .add("setting_id", StringType)
                      .add("runs", LongType)
                      .add("ok", LongType)
                      .add("kind", StringType),
                  "l1_mean_median",
                  "l1_mean_p10",
                  "l1_mean_p90",
                  "calls_per_step_median",
                  "total_shots_median",
                  "factor",
                  "order",
                  "self_factor",
                  "self_order",
                  "order_p10",
                  "order_p90",
                  "l1_to_ideal",
                  "l1_truncation",
                  "l1_grid")
              .add("limited_by", StringType)
              .add("ended_by", StringType)
              .add("finer_qubits", IntegerType)
              .add("paired_seeds", LongType);
    };
  }

  private static StructType doubles(StructType first, String... names) {
    StructType all = first;
    for (String name : names) {
      all = all.add(name, DoubleType);
    }
    return all;
  }

  private static StructType setting(DataType mapType) {
    StructType runs = runs(mapType);
    return new StructType(SETTING.stream().map(runs::apply).toArray(StructField[]::new));
  }

  private static StructType runs(DataType mapType) {
    StructType runs = new StructType();
    for (RunColumn column : RunColumn.ALL) {
      DataType type =
          switch (column.type()) {
            case STRING -> StringType;
            case INT -> IntegerType;
            case LONG -> LongType;
            case DOUBLE -> DoubleType;
            case DOUBLES_BY_NAME -> mapType;
          };
      runs = runs.add(column.name(), type);
    }
    return runs;
  }
}
