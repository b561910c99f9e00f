package io.qsweep.benchmarks;

import io.qsweep.sweep.SparkSettings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;

/** The least that a sweep could take: Spark starts with qsweep's settings, and writes one file. */
public final class BareSpark {
  private BareSpark() {}

  /** The argument is a folder that is not there yet. */
  public static void main(String[] arguments) throws IOException {
    try (SparkSession spark =
        new SparkSettings(Map.of("spark.master", "local[2]"), List.of()).start()) {
      spark.range(0, 10, 1, 1).write().parquet(arguments[0]);
    }
  }
}
