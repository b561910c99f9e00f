package io.qsweep.tables;

import io.qsweep.linalg.Vectors;
import io.qsweep.rows.SolutionColumns;
import io.qsweep.solver.IdText;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/** The functions that qsweep adds to Spark SQL. */
final class SqlFunctions {
  private SqlFunctions() {}

  static void registerDocumented(SparkSession spark) {
    UDF3<String, Integer, Seq<Object>, double[]> onGrid =
        (basis, points, values) ->
            basis == null || values == null
                ? null
                : SolutionColumns.onGrid(basis, points, unboxed(values));
    spark.udf().register("on_grid", onGrid, DataTypes.createArrayType(DataTypes.DoubleType, false));
    UDF1<String, @Nullable String> idealId = text -> text == null ? null : IdText.idealId(text);
    spark.udf().register("ideal_id", idealId, DataTypes.StringType);
  }

  /** Adds those that only the derived tables need. */
  static void registerAll(SparkSession spark) {
    registerDocumented(spark);
    spark.conf().set("spark.sql.catalog.qsweep", DistanceToFiner.Catalog.class.getName());
    UDF4<Double, Integer, Integer, Integer, @Nullable Double> orderOf = Orders::of;
    UDF1<Seq<String>, @Nullable String> commonest = SqlFunctions::commonest;

    spark.udf().register("order_of", orderOf, DataTypes.DoubleType);
    spark.udf().register("commonest", commonest, DataTypes.StringType);
  }

  /** Ties go to the last in the alphabet; Spark 3.5's mode leaves them to the order of the rows. */
  private static @Nullable String commonest(Seq<String> words) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int i = 0; i < words.length(); i++) {
      counts.merge(words.apply(i), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .max(
            Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  /** Reads a Seq by length and index alone, which link under both Scala 2.12 and 2.13. */
  private static double[] unboxed(Seq<Object> stored) {
    return Vectors.of(stored.length(), i -> (Double) stored.apply(i));
  }
}
