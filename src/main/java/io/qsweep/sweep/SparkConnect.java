package io.qsweep.sweep;

import io.qsweep.input.InvalidInputException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;

/** Refuses Spark Connect, whose clients have no SparkContext to run a sweep's tasks on. */
final class SparkConnect {
  private SparkConnect() {}

  static void refuseIn(SparkConf conf) {
    if (conf.contains("spark.remote")
        || conf.get("spark.master", "").startsWith("sc://")
        || conf.get("spark.api.mode", "").strip().equalsIgnoreCase("connect")) {
      throw refusal();
    }
  }

  static SparkContext contextOf(SparkSession session) {
    try {
      return session.sparkContext();
    } catch (UnsupportedOperationException | LinkageError e) {
      // Spark 4's client has the method and refuses it. Spark 3.5's lacks it.
      throw refusal();
    }
  }

  private static InvalidInputException refusal() {
    return new InvalidInputException(
        "qsweep needs a SparkContext, which Spark Connect does not offer. Give the cluster's own"
            + " master in place of --remote or sc://, and leave spark.api.mode at classic.");
  }
}
