package io.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.IOSupplier;

/** Starts programs as a user's shell would, and ends the ones that are left. */
public final class Processes implements AutoCloseable {
  public static final Path LAUNCHER = Path.of("submit/qsweep").toAbsolutePath();
  public static final Path SUBMITTER = LAUNCHER.resolveSibling("cluster");

  /** Optimizing Spark's code takes longer than it saves in a test, and so does verifying it. */
  public static final String QUICK_JAVA =
      "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

  private static final int PATIENCE_MINUTES = 4;

  /** Added to each program's environment. Building the class archive would outlast these tests. */
  public final Map<String, String> environment =
      new HashMap<>(Map.of("QSWEEP_CDS", "off", "JDK_JAVA_OPTIONS", QUICK_JAVA));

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
    awaitUntil(process, () -> Files.exists(file) && Files.readAllLines(file).size() >= lines);
  }

  /** Waits until a program has printed this. */
  public void awaitOutput(Process process, String text) throws IOException, InterruptedException {
    awaitUntil(process, () -> Files.readString(logs.get(process).resolve("out")).contains(text));
  }

  /** Waits until a running program listens on this port of 127.0.0.1. */
  public void awaitPort(Process process, int port) throws IOException, InterruptedException {
    awaitUntil(process, () -> isOpen(port));
  }

  public static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }

  @Override
  public void close() {
    logs.keySet().forEach(Process::destroyForcibly);
  }

  private void awaitUntil(Process process, IOSupplier<Boolean> ready)
      throws IOException, InterruptedException {
    for (int tenths = 0; !ready.get(); tenths++) {
      if ((!process.isAlive() && !ready.get()) || tenths > PATIENCE_MINUTES * 600) {
        throw new AssertionError("waited in vain: " + await(process.destroyForcibly()));
      }
      Thread.sleep(100);
    }
  }

  private static boolean isOpen(int port) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (ConnectException e) {
      return false;
    }
  }
}
