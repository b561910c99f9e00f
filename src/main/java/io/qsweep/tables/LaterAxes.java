package io.qsweep.tables;

import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.ReleasedAxes;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** Gives rows stored before an axis existed its default, so that they group with new ones. */
final class LaterAxes {
  /** The column of thresholds that names an axis which is null on purpose. */
  private static final String SEARCHED = "axis";

  private LaterAxes() {}

  /** Takes the rows of any table. */
  static Dataset<Row> filledIn(Dataset<Row> rows) {
    List<String> columns = List.of(rows.columns());
    Column[] plain =
        Axes.plain().stream()
            .filter(axis -> columns.contains(axis.key()))
            .map(axis -> asInItsRuns(axis, columns))
            .toArray(Column[]::new);
    Dataset<Row> filled = rows;
    for (Axis<?> axis : ReleasedAxes.LATER) {
      String key = axis.key();
      if (columns.contains(key)) {
        UDF1<Row, @Nullable Object> implied =
            row ->
                Objects.requireNonNull(Axes.withKey(key)).cellImpliedBy(JavaRows.named(row)::get);
        Column otherwise =
            functions
                .udf(implied, rows.schema().apply(key).dataType())
                .apply(functions.struct(plain));
        if (columns.contains(SEARCHED)) {
          otherwise = functions.when(functions.col(SEARCHED).notEqual(key), otherwise);
        }
        filled = filled.withColumn(key, functions.coalesce(functions.col(key), otherwise));
      }
    }
    return filled;
  }

  /** A search of a noise has none in that column, yet its runs were noisy. */
  private static Column asInItsRuns(Axis<?> axis, List<String> columns) {
    Column own = functions.col(axis.key());
    if (!columns.contains(SEARCHED) || !Axes.NOISE.contains(axis)) {
      return own;
    }
    return functions
        .when(functions.col(SEARCHED).equalTo(axis.key()), functions.col("between_high"))
        .otherwise(own)
        .as(axis.key());
  }

  /** Takes a row of runs. */
  static void fillIn(@Nullable Object[] run) {
    for (Axis<?> axis : ReleasedAxes.LATER) {
      int place = Schemas.placeInRuns(axis.key());
      if (run[place] == null) {
        run[place] = axis.cellImpliedBy(column -> run[Schemas.placeInRuns(column)]);
      }
    }
  }
}
