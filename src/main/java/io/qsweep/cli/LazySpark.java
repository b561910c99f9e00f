package io.qsweep.cli;

import io.qsweep.sweep.SparkSettings;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Starts Spark when it is first asked for, so that a refusal does not wait for a cluster. */
public final class LazySpark implements Supplier<SparkSession>, AutoCloseable {
  private final SparkSettings settings;
  private @Nullable SparkSession spark;

  public LazySpark(SparkSettings settings) {
    this.settings = settings;
  }

  @Override
  public SparkSession get() {
    if (spark == null) {
      spark = settings.start();
    }
    return spark;
  }

  @Override
  public void close() {
    if (spark != null) {
      spark.stop();
    }
  }
}
