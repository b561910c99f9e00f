package io.qsweep.sweep;

import io.qsweep.input.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.util.VersionInfo;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.package$;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.Utils;

/** Spark's settings: the user's, and qsweep's own only where the user gave none. */
public final class SparkSettings {

  private static final String LOCAL = "local(\\[.*)?";

  private final SparkConf conf;

  /** {@code given} adds to what spark-submit or system properties have set. */
  public SparkSettings(Map<String, String> given, List<Path> extraJars) {
    String master =
        given.getOrDefault("spark.master", System.getProperty("spark.master", "local[*]"));
    if (master.matches(LOCAL)) {
      // Spark would look this machine's name up as its classes load, and fail if it has none.
      Utils.setCustomHostname("localhost");
    }
    conf = new SparkConf();
    given.forEach(conf::set);
    conf.set("spark.master", master);
    SparkConnect.refuseIn(conf);
    conf.setIfMissing("spark.app.name", "qsweep");
    // A standalone worker starts a driver without the module options that Spark's Kryo needs.
    if (Object.class.getModule().isOpen("java.nio", getClass().getModule())) {
      conf.setIfMissing("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    }

    append("spark.kryo.registrator", List.of(Registrator.class.getName()));
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    List<Path> jars = new ArrayList<>(extraJars);
    if (master.matches(LOCAL)) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
      conf.setIfMissing("spark.driver.bindAddress", "127.0.0.1");
      conf.setIfMissing("spark.ui.enabled", "false");
      conf.setIfMissing("spark.hadoop.fs.file.impl", QuickLocalFileSystem.class.getName());
      // A task that runs out of memory would end the JVM before qsweep could say so.
      conf.setIfMissing("spark.executor.killOnFatalError.depth", "0");
      // A laptop that wakes from sleep has missed every heartbeat.
      conf.setIfMissing("spark.network.timeout", "10000000s");
    } else if (!conf.contains("spark.submit.deployMode") && Build.jar() != null) {
      jars.add(Build.jar());
    }
    append("spark.jars", jars.stream().map(jar -> jar.toUri().toString()).toList());
  }

  /** Hadoop's settings, for looking at files before Spark starts. */
  public Configuration hadoop() throws IOException {
    try {
      Configuration hadoop = SparkHadoopUtil.get().newConfiguration(conf);
      UserGroupInformation.getCurrentUser();
      return hadoop;
    } catch (UnsupportedOperationException e) {
      // Java 23 withdrew the way in which Hadoop found its user, until Hadoop 3.4.3.
      String spark = package$.MODULE$.SPARK_VERSION();
      throw new InvalidInputException(
          "Spark %s, with Hadoop %s, does not run on Java %s. Set JAVA_HOME to Java 17, or use Spark 4.2 or newer."
              .formatted(spark, VersionInfo.getVersion(), Runtime.version().feature()));
    }
  }

  public SparkSession start() {
    return SparkSession.builder().config(conf).getOrCreate();
  }

  private void append(String key, List<String> items) {
    Set<String> all = new LinkedHashSet<>(Arrays.asList(conf.get(key, "").split(",", -1)));
    all.addAll(items);
    all.remove("");
    if (!all.isEmpty()) {
      conf.set(key, String.join(",", all));
    }
  }
}
