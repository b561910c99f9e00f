package io.qsweep.cli;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.sweep.SparkSettings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that start Spark. */
final class SparkOptions {
  private static final String MASTER =
      "local(\\[([1-9]\\d{0,4}|\\*)(, ?\\d+)?])?|yarn|[a-z0-9]+://.+";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master. Default: spark-submit's, or local[*].")
  private @Nullable String master;

  @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "A Spark setting.")
  private Map<String, String> conf = new LinkedHashMap<>();

  SparkSettings settings(List<Path> extraJars) {
    Map<String, String> given = new LinkedHashMap<>(conf);
    if (master != null) {
      if (!master.matches(MASTER)) {
        throw new InvalidInputException(
            Names.quote(master)
                + " is no Spark master. Use local[*], local[2], yarn or a URL like spark://host:7077.");
      }
      given.put("spark.master", master);
    }
    return new SparkSettings(given, extraJars);
  }
}
