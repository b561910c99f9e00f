package io.qsweep.sweep;

import java.net.URI;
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

  /** The jar that holds qsweep, or null where that is no file of this machine. */
  static @Nullable Path jar() {
    try {
      URI location = Build.class.getProtectionDomain().getCodeSource().getLocation().toURI();
      boolean local = "file".equals(location.getScheme());
      return local && Files.isRegularFile(Path.of(location)) ? Path.of(location) : null;
    } catch (URISyntaxException e) {
      return null;
    }
  }
}
