package io.qsweep.sweep;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The code that is running. */
public final class Build {
  private Build() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Build.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** The jar that holds qsweep, or null where it runs from a folder of classes. */
  static @Nullable Path jar() {
    try {
      Path location =
          Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Files.isRegularFile(location) ? location : null;
    } catch (URISyntaxException e) {
      return null;
    }
  }
}
