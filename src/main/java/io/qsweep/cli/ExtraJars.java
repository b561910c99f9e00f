package io.qsweep.cli;

import io.qsweep.input.InvalidInputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The --jars flag, which adds the user's optimizers. */
public final class ExtraJars {
  @Option(
      names = "--jars",
      split = ",",
      paramLabel = "JAR",
      description = "Jars with your own optimizers.")
  private List<Path> jars = new ArrayList<>();

  /** Puts the jars where ServiceLoader looks, until the command ends, and returns them. */
  List<Path> load() throws IOException {
    return load(jars);
  }

  /** The same for these, until the thread gets its class loader back. */
  public static List<Path> load(List<Path> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      if (!Files.isRegularFile(jar)) {
        throw new InvalidInputException("there is no jar at " + jar + ". Check --jars.");
      }
      urls.add(jar.toUri().toURL());
    }
    if (!urls.isEmpty()) {
      Thread thread = Thread.currentThread();
      thread.setContextClassLoader(
          new URLClassLoader(urls.toArray(new URL[0]), thread.getContextClassLoader()));
    }
    return jars.stream().map(Path::toAbsolutePath).toList();
  }
}
