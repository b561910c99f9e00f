package io.qsweep.tables;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.apache.spark.sql.types.DataTypes.createMapType;
import static org.apache.spark.sql.types.DataTypes.createStructField;

import io.qsweep.observable.Observation;
import io.qsweep.rows.Recorded;
import io.qsweep.rows.RecordedColumn;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.ReleasedAxes;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.Snapshot;
import io.qsweep.store.Part;
import io.qsweep.store.Table;
import io.qsweep.trace.TraceRow;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns of the tables, and the rows that a run adds to them. */
final class Schemas {
  /** The columns of runs that start a table of settings. Later axes end it. */
  static final List<String> LEADING =
      Stream.concat(
              keys(ReleasedAxes.ALL).filter(key -> !key.equals(Axes.SEED.key())),
              Stream.of(
                  "optimizer_name",
                  "optimizer_options",
                  "definition",
                  "primary_field",
                  "modes_used",
                  "series_id"))
          .toList();

  static final List<String> LATER = keys(ReleasedAxes.LATER).toList();

  /** The columns of runs that the seeds of one setting share. */
  static final List<String> SETTING = Stream.concat(LEADING.stream(), LATER.stream()).toList();

  private static final List<String> RUN_COLUMNS =
      RunColumn.ALL.stream().map(RunColumn::name).toList();

  private static final StructType RUNS =
      new StructType(RunColumn.ALL.stream().map(Schemas::field).toArray(StructField[]::new));

  private static final StructType OF_CONVERGENCE =
      struct(
          columns(LongType, "seed"),
          columns(StringType, "run_id", "setting_id", "kind", "field"),
          columns(DoubleType, "t", "coarse", "fine", "factor", "order"),
          columns(IntegerType, "finer_qubits", "finest_qubits"));

  private static final StructType OF_SUMMARY =
      struct(
          columns(StringType, "setting_id"),
          columns(LongType, "runs", "ok"),
          columns(StringType, "kind"),
          columns(DoubleType, "l1_mean_median", "l1_mean_p10", "l1_mean_p90"),
          columns(DoubleType, "calls_per_step_median", "total_shots_median"),
          columns(DoubleType, "factor", "order", "self_factor", "self_order"),
          columns(DoubleType, "order_p10", "order_p90", "l1_to_ideal", "l1_truncation", "l1_grid"),
          columns(StringType, "limited_by", "ended_by"),
          columns(IntegerType, "finer_qubits"),
          columns(LongType, "paired_seeds"),
          columns(DoubleType, "relative_error"),
          columns(StringType, "limited_field"),
          columns(LongType, "without_digit"),
          columns(StringType, "caveat"),
          columns(DoubleType, "infidelity", "gradient_variance"),
          columns(DoubleType, "batches", "qpu_seconds", "qpu_price"),
          columns(IntegerType, "space_order"));

  /** How a map travels in a Row: Spark 3.5 and 4 accept no common Java type for one. */
  private static final DataType NAMES_AND_VALUES =
      new StructType()
          .add("names", createArrayType(StringType))
          .add("numbers", createArrayType(DoubleType));

  private Schemas() {}

  /** As stored in Parquet. */
  static StructType stored(Table table) {
    return switch (table) {
      case RUNS -> RUNS;
      case ERRORS -> afterRunId(Recorded.ERRORS);
      case FIELDS -> afterRunId(Recorded.FIELDS);
      case TRACES -> afterRunId(Recorded.TRACES);
      case OBSERVABLES -> afterRunId(Recorded.OBSERVABLES);
      case CONVERGENCE -> withSetting(LEADING, OF_CONVERGENCE);
      case SUMMARY -> withSetting(LEADING, OF_SUMMARY);
      case THRESHOLDS -> withSetting(ThresholdRows.OF_THE_SETTING, ThresholdRows.OWN_COLUMNS);
    };
  }

  /** Changes with a table's columns, and a derived table's with the queries. */
  static String layout(Table table) {
    StringBuilder text = new StringBuilder(RowEncoding.schemaText(stored(table)));
    for (Table derived : Table.DERIVED.contains(table) ? Table.DERIVED : List.<Table>of()) {
      text.append(DerivedTables.text(derived));
    }
    return Part.layoutOf(text.toString());
  }

  static boolean haveLayoutOf(Table table, Collection<Part> files) {
    return files.stream().map(Part::layout).allMatch(layout(table)::equals);
  }

  /** A measured table, from its rows' values. */
  static Dataset<Row> asTable(SparkSession spark, Table table, JavaRDD<@Nullable Object[]> values) {
    StructType inRows = new StructType();
    for (StructField column : stored(table).fields()) {
      DataType type = column.dataType();
      inRows = inRows.add(column.name(), type instanceof MapType ? NAMES_AND_VALUES : type);
    }
    Dataset<Row> rows = spark.createDataFrame(values.map(Schemas::row), inRows);
    for (StructField column : stored(table).fields()) {
      if (column.dataType() instanceof MapType) {
        Column pair = functions.col(column.name());
        Column map = functions.map_from_arrays(pair.getField("names"), pair.getField("numbers"));
        rows = rows.withColumn(column.name(), map);
      }
    }
    return rows;
  }

  /** The values of a run's row in errors or fields at one time. */
  static @Nullable Object[] values(Table table, String runId, Snapshot at) {
    return values(table == Table.FIELDS ? Recorded.FIELDS : Recorded.ERRORS, runId, at);
  }

  /** The values of a row in traces. */
  static @Nullable Object[] values(String runId, TraceRow row) {
    return values(Recorded.TRACES, runId, row);
  }

  /** The values of a row in observables. */
  static @Nullable Object[] values(String runId, Observation row) {
    return values(Recorded.OBSERVABLES, runId, row);
  }

  private static <T> @Nullable Object[] values(
      List<RecordedColumn<T>> columns, String runId, T row) {
    @Nullable Object[] values = new Object[1 + columns.size()];
    Arrays.setAll(values, i -> i == 0 ? runId : columns.get(i - 1).cell().apply(row));
    return values;
  }

  /** Where a column of runs is in a row. */
  static int placeInRuns(String column) {
    return RUN_COLUMNS.indexOf(column);
  }

  private static Row row(@Nullable Object[] values) {
    return RowFactory.create(
        Arrays.stream(values)
            .map(
                value ->
                    value instanceof Map<?, ?> map
                        ? RowFactory.create(map.keySet().toArray(), map.values().toArray())
                        : value)
            .toArray());
  }

  private static StructType withSetting(List<String> leading, StructType own) {
    return struct(ofRuns(leading), own, ofRuns(LATER));
  }

  private static <T> StructType afterRunId(List<RecordedColumn<T>> columns) {
    StructType all = columns(StringType, "run_id");
    for (RecordedColumn<T> column : columns) {
      DataType type = dataType(column.type());
      all = all.add(column.name(), column.isArray() ? createArrayType(type, false) : type);
    }
    return all;
  }

  private static StructType ofRuns(List<String> names) {
    return new StructType(names.stream().map(RUNS::apply).toArray(StructField[]::new));
  }

  private static StructType columns(DataType type, String... names) {
    return new StructType(
        Stream.of(names)
            .map(name -> createStructField(name, type, true))
            .toArray(StructField[]::new));
  }

  private static StructType struct(StructType... groups) {
    return new StructType(
        Stream.of(groups).flatMap(group -> Stream.of(group.fields())).toArray(StructField[]::new));
  }

  private static Stream<String> keys(List<Axis<?>> axes) {
    return axes.stream().map(Axis::key);
  }

  private static StructField field(RunColumn column) {
    return createStructField(column.name(), dataType(column.type()), true);
  }

  private static DataType dataType(RunColumn.Type type) {
    return switch (type) {
      case STRING -> StringType;
      case INT -> IntegerType;
      case LONG -> LongType;
      case DOUBLE -> DoubleType;
      case DOUBLES_BY_NAME -> createMapType(StringType, DoubleType);
    };
  }
}
