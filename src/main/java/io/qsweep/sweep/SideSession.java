package io.qsweep.sweep;

import io.qsweep.input.InvalidInputException;
import java.util.Properties;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * A session beside the caller's, on the same executors, so that a sweep's settings, views and
 * functions stay its own. Closing it gives the thread back the Spark properties that it had.
 */
final class SideSession implements AutoCloseable {
  private static final String CODEC = "spark.sql.parquet.compression.codec";

  final SparkSession spark;
  private final Properties before;

  SideSession(SparkSession callers) {
    SparkContext context = callers.sparkContext();
    if (context.isStopped()) {
      throw new InvalidInputException("this SparkSession has been stopped. Start another.");
    }
    requireRegistrator(context.getConf());
    spark = callers.newSession();
    spark.conf().set(CODEC, callers.conf().get(CODEC));
    before = context.getLocalProperties();
    context.setLocalProperties((Properties) before.clone());
  }

  @Override
  public void close() {
    spark.sparkContext().setLocalProperties(before);
  }

  private static void requireRegistrator(SparkConf conf) {
    if (conf.get("spark.serializer", "").endsWith("KryoSerializer")
        && conf.getBoolean("spark.kryo.registrationRequired", false)
        && !conf.get("spark.kryo.registrator", "").contains(Registrator.class.getName())) {
      throw new InvalidInputException(
          "this Spark requires Kryo registration. Add "
              + Registrator.class.getName()
              + " to spark.kryo.registrator before it starts.");
    }
  }
}
