package io.qsweep.tables;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.apache.spark.sql.types.DataTypes.createMapType;

import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.ReleasedAxes;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.Snapshot;
import io.qsweep.store.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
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

  /** Changes with a table's columns, and a derived table's with the queries. */
  static String layout(Table table) {
    StringBuilder text = new StringBuilder(RowEncoding.schemaText(stored(table)));
    for (Table derived : Table.DERIVED.contains(table) ? Table.DERIVED : List.<Table>of()) {
      text.append(DerivedTables.text(derived));
    }
    return HexFormat.of().toHexDigits(text.toString().hashCode());
  }

  /** A measured table, from its rows' values. */
  static Dataset<Row> asTable(SparkSession spark, Table table, JavaRDD<@Nullable Object[]> values) {
    Dataset<Row> rows =
        spark.createDataFrame(values.map(Schemas::row), schema(table, NAMES_AND_VALUES));
    for (StructField column : stored(table).fields()) {
      if (column.dataType() instanceof MapType) {
        Column pair = functions.col(column.name());
        rows =
            rows.withColumn(
                column.name(),
                functions.map_from_arrays(pair.getField("names"), pair.getField("numbers")));
      }
    }
    return rows;
  }

  /** The values of a run's row in errors or fields at one time. */
  static @Nullable Object[] values(Table table, String runId, Snapshot at) {
    List<@Nullable Object> values = new ArrayList<>(List.of(runId, at.field(), at.step(), at.t()));
    if (table == Table.FIELDS) {
      Collections.addAll(values, SolutionColumns.values(at.solution()));
    } else {
      ErrorNorms error = at.error();
      values.addAll(
          error == null
              ? Collections.nCopies(3, null)
              : List.of(error.l1(), error.l2(), error.linf()));
      values.add(at.costCalls());
    }
    return values.toArray();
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

  private static StructType schema(Table table, DataType mapType) {
    return switch (table) {
      case RUNS -> runs(mapType);
      case ERRORS -> doubles(RECORDED, "l1", "l2", "linf").add("cost_calls", LongType);
      case FIELDS -> SolutionColumns.addTo(RECORDED);
      case CONVERGENCE ->
          withSetting(
              mapType,
              LEADING,
              doubles(
                      new StructType()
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
                  .add("finest_qubits", IntegerType));
      case THRESHOLDS ->
          withSetting(mapType, ThresholdRows.OF_THE_SETTING, ThresholdRows.OWN_COLUMNS);
      case SUMMARY ->
          withSetting(
              mapType,
              LEADING,
              doubles(
                      new StructType()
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
                  .add("paired_seeds", LongType)
                  .add("relative_error", DoubleType)
                  .add("limited_field", StringType)
                  .add("without_digit", LongType)
                  .add("caveat", StringType));
    };
  }

  private static StructType doubles(StructType first, String... names) {
    StructType all = first;
    for (String name : names) {
      all = all.add(name, DoubleType);
    }
    return all;
  }

  private static StructType withSetting(DataType mapType, List<String> leading, StructType own) {
    StructType runs = runs(mapType);
    return new StructType(
        Stream.of(
                leading.stream().map(runs::apply),
                Arrays.stream(own.fields()),
                LATER.stream().map(runs::apply))
            .flatMap(fields -> fields)
            .toArray(StructField[]::new));
  }

  private static Stream<String> keys(List<Axis<?>> axes) {
    return axes.stream().map(Axis::key);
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
