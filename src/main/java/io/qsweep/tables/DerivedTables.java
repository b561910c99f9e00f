package io.qsweep.tables;

import io.qsweep.input.TextFiles;
import io.qsweep.store.Table;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/** The queries behind convergence and summary. */
final class DerivedTables {
  private DerivedTables() {}

  /** A derived table, from the views of the tables before it. */
  static Dataset<Row> query(SparkSession spark, Table table, Resolutions resolutions) {
    SqlFunctions.registerAll(spark);
    UDF2<String, Integer, Integer> position = resolutions::position;
    spark.udf().register("position_in_series", position, DataTypes.IntegerType);
    return spark
        .sql(text(table))
        .select(
            Arrays.stream(Schemas.stored(table).fieldNames())
                .map(functions::col)
                .toArray(Column[]::new));
  }

  static String text(Table table) {
    String firsts =
        Schemas.SETTING.stream()
            .map(axis -> "first(" + axis + ") AS " + axis)
            .collect(Collectors.joining(", "));
    return TextFiles.resource(DerivedTables.class, table.tableName() + ".sql")
        .replace("${axes}", String.join(", ", Schemas.SETTING))
        .replace("${first_axes}", firsts);
  }
}
