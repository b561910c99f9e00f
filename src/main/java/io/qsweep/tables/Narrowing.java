package io.qsweep.tables;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.solver.Axes;
import io.qsweep.solver.RunSpec;
import io.qsweep.store.Table;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** Narrows a session's views to some of the runs. What is derived from runs is derived again. */
record Narrowing(SparkSession spark) {

  /** Throws InvalidInputException if the condition is faulty, or no run meets it. */
  void to(String condition) {
    List<Row> chosen = meeting(condition);
    if (chosen.isEmpty()) {
      throw new InvalidInputException(
          "no run meets --where %s. Check its values with 'qsweep sql'; an axis is null where it cannot affect a run."
              .formatted(Names.quote(condition)));
    }
    Selection runs =
        Selection.ofRuns(
            chosen.stream().mapToLong(row -> RunSpec.idNumber(row.getString(0))), true);
    for (Table table : Table.MEASURED) {
      Views.register(table, runs.in(view(table)));
    }
    Resolutions resolutions =
        new Resolutions(
            chosen.stream()
                .map(row -> Map.entry(RunSpec.idNumber(row.getString(1)), row.getInt(2))));
    for (Table table : Table.DERIVED) {
      Views.register(table, DerivedTables.query(spark, table, resolutions));
    }
    Views.register(
        Table.THRESHOLDS,
        view(Table.THRESHOLDS)
            .as("s")
            .join(view(Table.RUNS).as("r"), functions.expr(isProbeOfSearch()), "left_semi"));
  }

  private List<Row> meeting(String condition) {
    try {
      return view(Table.RUNS)
          .filter(condition)
          .select("run_id", "series_id", "qubits")
          .collectAsList();
    } catch (Exception e) {
      Results.throwIfQueryIsFaulty(e, "--where failed on the table runs");
      throw e;
    }
  }

  /** Whether run r differs from search s only along the searched axis. */
  private static String isProbeOfSearch() {
    return Schemas.SETTING.stream()
        .filter(column -> Axes.withKey(column) != null || column.equals("definition"))
        .map(
            column ->
                switch (column) {
                  case "equation", "definition" -> "s.%1$s = r.%1$s".formatted(column);
                  case "params" ->
                      "forall(map_entries(s.params), p -> try_element_at(r.params, p.key) <=> p.value)";
                  case "t2" -> "(s.t2 <=> r.t2 OR s.t2 IS NULL AND s.axis IN ('t1', 't2'))";
                  default ->
                      "(s.%1$s <=> r.%1$s OR s.%1$s IS NULL AND s.axis = '%1$s')".formatted(column);
                })
        .collect(Collectors.joining(" AND "));
  }

  private Dataset<Row> view(Table table) {
    return spark.table(table.tableName());
  }
}
