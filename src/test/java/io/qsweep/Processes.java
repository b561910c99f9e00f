package io.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Starts programs as a user's shell would, and ends the ones that are left. */
public final class Processes implements AutoCloseable {
  public static final Path LAUNCHER = Path.of("submit/qsweep").toAbsolutePath();
  private static final int PATIENCE_MINUTES = 4;

  /** Added to each program's environment. Building the class archive would outlast these tests. */
  public final Map<String, String> environment = new HashMap<>(Map.of("QSWEEP_CDS", "off"));

  private final Map<Process, Path> logs = new HashMap<>();
  private final Path folder;

  /** Programs run in this folder. */
  public Processes(Path folder) {
    this.folder = folder;
  }

  public Outcome run(Object... command) throws IOException, InterruptedException {
    return await(start(command));
  }

  public Process start(Object... command) throws IOException {
    Path log = Files.createTempDirectory(folder, "log");
    ProcessBuilder builder = new ProcessBuilder(Outcome.words(command)).directory(folder.toFile());
    builder.environment().remove("SPARK_HOME");
    builder.environment().putAll(environment);
    Process process =
        builder
            .redirectOutput(log.resolve("out").toFile())
            .redirectError(log.resolve("err").toFile())
            .start();
    logs.put(process, log);
    return process;
  }

  public Outcome await(Process process) throws IOException, InterruptedException {
    boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
    String err = Files.readString(logs.get(process).resolve("err"));
    assertThat(ended).as("still running: %s", err).isTrue();
    return new Outcome(
        process.exitValue(), Files.readString(logs.get(process).resolve("out")), err);
  }

  /** Waits until a running program has written this many lines to a file. */
  public void awaitLines(Process process, Path file, int lines)
      throws IOException, InterruptedException {
    for (int tenths = 0; !Files.exists(file) || Files.readAllLines(file).size() < lines; tenths++) {
      if (!process.isAlive() || tenths > PATIENCE_MINUTES * 600) {
        throw new AssertionError("too few lines: " + await(process.destroyForcibly()));
      }
      Thread.sleep(100);
    }
  }

  @Override
  public void close() {
    logs.keySet().forEach(Process::destroyForcibly);
  }
}
