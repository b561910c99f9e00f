package io.qsweep.sweep;

import io.qsweep.input.Json;
import io.qsweep.job.Job;
import io.qsweep.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.spark.sql.SparkSession;

/** When, and with what code and Spark, a sweep ran. */
public final class SweepRecord {
  private SweepRecord() {}

  public static String json(SparkSession spark, Job job, long runsInJob, long runsToRun)
      throws IOException {
    Path jar = Build.jar();
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("job", job.name());
    record.put("started", Instant.now());
    record.put("runs_in_job", runsInJob);
    record.put("runs_to_run", runsToRun);
    record.put("qsweep_version", Build.version());
    record.put("engine_version", Solver.ENGINE_VERSION);
    if (jar != null) {
      record.put("jar_sha256", DigestUtils.sha256Hex(Files.readAllBytes(jar)));
    }
    record.put("spark_version", spark.version());
    record.put("java_version", System.getProperty("java.version"));
    record.put("master", spark.sparkContext().master());
    Map<String, String> data = new TreeMap<>();
    job.data().forEach((name, table) -> data.put(name, table.id()));
    if (!data.isEmpty()) {
      record.put("data", data);
    }
    return Json.of(record);
  }
}
