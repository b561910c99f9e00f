package io.qsweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.function.IOConsumer;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestTag;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Adds up the time of each of the {@link Parts} over Maven's JVMs. The last to end prints it. */
public final class PartTimes implements LauncherSessionListener, TestExecutionListener {
  private static final Path FOLDER = Path.of("target/part-times");

  private final Path running = FOLDER.resolve("" + ProcessHandle.current().pid());
  private final Map<String, Long> nanos = new TreeMap<>();
  private long started;

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    session.getLauncher().registerTestExecutionListeners(this);
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    if (isClass(test)) {
      started = System.nanoTime();
      underLock(log -> Files.writeString(running, ""));
    }
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (isClass(test)) {
      test.getTags().stream()
          .map(TestTag::getName)
          .filter(Parts.ALL::contains)
          .forEach(part -> nanos.merge(part, System.nanoTime() - started, Long::sum));
    }
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    if (!nanos.isEmpty()) {
      underLock(this::handOver);
    }
  }

  private void handOver(Path log) throws IOException {
    for (String line : Files.exists(log) ? Files.readAllLines(log) : List.<String>of()) {
      String[] words = line.split(" ", -1);
      nanos.merge(words[0], Long.parseLong(words[1]), Long::sum);
    }
    Files.delete(running);
    Files.deleteIfExists(log);
    if (Folders.files(FOLDER).stream()
        .anyMatch(
            name -> name.matches("\\d+") && ProcessHandle.of(Long.parseLong(name)).isPresent())) {
      Files.write(
          log,
          nanos.entrySet().stream().map(part -> part.getKey() + " " + part.getValue()).toList());
    } else {
      nanos.forEach(
          (part, time) ->
              System.out.printf(
                  Locale.ROOT, "Part %-9s took %4.0f s, summed over the JVMs%n", part, time / 1e9));
    }
  }

  /** The engine is the first segment of an id, and a class the second. */
  private static boolean isClass(TestIdentifier test) {
    return test.getUniqueIdObject().getSegments().size() == 2;
  }

  /** The log is named for the build, so that one which was killed leaves nothing in the next. */
  private static void underLock(IOConsumer<Path> action) {

    try (FileChannel file =
            FileChannel.open(
                Files.createDirectories(FOLDER).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        FileLock unused = file.lock()) {
      action.accept(FOLDER.resolve("log-" + System.getProperty("qsweep.build")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
