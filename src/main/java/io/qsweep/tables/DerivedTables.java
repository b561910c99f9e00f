package io.qsweep.tables;

import io.qsweep.input.Names;
import io.qsweep.input.TextFiles;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.Solution;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.types.DataTypes;
import scala.collection.Seq;

/** The queries behind convergence and summary, and the SQL functions that read solutions. */
final class DerivedTables {
  private DerivedTables() {}

  static void registerFunctions(SparkSession spark) {
    UDF3<String, Integer, Seq<Object>, double[]> onGrid =
        (basis, points, values) ->
            basis == null ? null : solution(basis, points, values).onGrid(points);
    UDF4<String, Integer, Seq<Object>, Seq<Object>, Double> l1ToFiner =
        (basis, points, coarse, fine) ->
            ErrorNorms.between(
                    solution(basis, points, coarse).onGrid(points),
                    solution(basis, 2 * points, fine).onGrid(points))
                .l1();
    spark.udf().register("on_grid", onGrid, DataTypes.createArrayType(DataTypes.DoubleType, false));
    spark.udf().register("l1_to_finer", l1ToFiner, DataTypes.DoubleType);
  }

  /** A derived table, from the views of the tables before it. */
  static Dataset<Row> query(SparkSession spark, Table table) throws IOException {
    String firsts =
        Schemas.SETTING.stream()
            .map(axis -> "first(" + axis + ") AS " + axis)
            .collect(Collectors.joining(", "));
    return spark.sql(
        TextFiles.resource(DerivedTables.class, table.tableName() + ".sql")
            .replace("${axes}", String.join(", ", Schemas.SETTING))
            .replace("${first_axes}", firsts));
  }

  /** Reads a Seq by length and index alone, which link under both Scala 2.12 and 2.13. */
  private static Solution solution(String basis, int points, Seq<Object> stored) {
    double[] values = new double[stored.length()];
    Arrays.setAll(values, i -> (Double) stored.apply(i));
    return new Solution(
        basis.equals(Names.of(Solution.Basis.GRID)) ? Solution.Basis.GRID : Solution.Basis.FOURIER,
        points,
        values);
  }
}
