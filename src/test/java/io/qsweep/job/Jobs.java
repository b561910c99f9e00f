package io.qsweep.job;

import io.qsweep.solver.RunSpec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Shorthands for reading jobs in tests. */
public final class Jobs {
  private Jobs() {}

  public static Job of(String text) {
    return new JobFile("test.yaml", text.getBytes(StandardCharsets.UTF_8)).job();
  }

  public static Job load(Path file) throws IOException {
    return new JobFile(file.toString(), Files.readAllBytes(file)).job();
  }

  public static List<RunSpec> specs(Job job) {
    return job.runs().stream().map(Job.Run::spec).toList();
  }

  /** A job whose one grid has Burgers, and these lines from line 3 on, split at semicolons. */
  static String grid(String lines) {
    return "grid:\n  equation: burgers\n  " + lines.replace("; ", "\n  ") + "\n";
  }

  /** The job of the oracle for problems in their own units. */
  public static String problems() throws IOException {
    return Files.readString(Path.of("src/test/resources/problems.yaml"));
  }
}
