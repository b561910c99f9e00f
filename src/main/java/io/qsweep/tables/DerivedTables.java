package io.qsweep.tables;

import io.qsweep.input.TextFiles;
import io.qsweep.solver.Diagnosis;
import io.qsweep.store.Table;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;

/** The queries behind convergence and summary. */
final class DerivedTables {
  private DerivedTables() {}

  /** A derived table, from the views of the tables before it. */
  static Dataset<Row> query(SparkSession spark, Table table, Resolutions resolutions) {
    SqlFunctions.registerAll(spark);
    UDF2<String, Integer, Integer> position = resolutions::position;
    spark.udf().register("position_in_series", position, DataTypes.IntegerType);
    return spark.sql(text(table));
  }

  static String text(Table table) {
    String firsts =
        Schemas.SETTING.stream()
            .map(axis -> "first(" + axis + ") AS " + axis)
            .collect(Collectors.joining(", "));
    return template(table)
        .replace("${leading_axes}", String.join(", ", Schemas.LEADING))
        .replace("${later_axes}", String.join(", ", Schemas.LATER))
        .replace("${no_correct_digit}", String.valueOf(Diagnosis.NO_CORRECT_DIGIT))
        .replace("${first_axes}", firsts);
  }

  static String template(Table table) {
    return TextFiles.resource(DerivedTables.class, table.tableName() + ".sql");
  }
}
