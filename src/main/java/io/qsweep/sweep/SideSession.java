package io.qsweep.sweep;

import io.qsweep.input.InvalidInputException;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A session beside the caller's, on the same executors, so that a sweep's settings, views and
 * functions stay its own. Closing it gives the thread back the Spark properties that it had.
 */
final class SideSession implements Supplier<SparkSession>, AutoCloseable {
  private static final String CODEC = "spark.sql.parquet.compression.codec";

  private final Supplier<SparkSession> starter;
  private @Nullable SparkSession spark;
  private @Nullable Properties before;

  SideSession(Supplier<SparkSession> starter) {
    this.starter = starter;
  }

  @Override
  public SparkSession get() {
    SparkSession callers = starter.get();
    if (spark == null) {
      SparkContext context = usableContext(callers);
      spark = callers.newSession();
      spark.conf().set(CODEC, callers.conf().get(CODEC));
      before = context.getLocalProperties();
      context.setLocalProperties((Properties) before.clone());
    }
    return spark;
  }

  @Override
  public void close() {
    if (spark != null && before != null) {
      spark.sparkContext().setLocalProperties(before);
    }
  }

  /** Throws InvalidInputException unless a sweep can run on the session. */
  static SparkContext usableContext(SparkSession session) {
    SparkContext context = SparkConnect.contextOf(session);
    if (context.isStopped()) {
      throw new InvalidInputException("this SparkSession has been stopped. Start another.");
    }
    SparkConf conf = context.getConf();
    if (conf.get("spark.serializer", "").endsWith("KryoSerializer")
        && conf.getBoolean("spark.kryo.registrationRequired", false)
        && !conf.get("spark.kryo.registrator", "").contains(Registrator.class.getName())) {
      throw new InvalidInputException(
          "this Spark requires Kryo registration. Add "
              + Registrator.class.getName()
              + " to spark.kryo.registrator before it starts.");
    }
    return context;
  }
}
