package io.qsweep.bridge;

import io.qsweep.cli.ExtraJars;
import io.qsweep.cli.Failures;
import io.qsweep.cli.Main;
import io.qsweep.input.TextFiles;
import io.qsweep.job.JobFile;
import io.qsweep.store.Storage;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Python asks for: key=value for each part, with a NUL between two. */
final class Request {
  /** The name of a job that is no file. */
  private static final String INLINE = "job";

  /** Of a job that Python has written, which holds any arrays of data. */
  private static final int MOST_INLINE_BYTES = 16 << 20;

  private static final Pattern UNSEEN_LINE = Pattern.compile("^(" + INLINE + ", )?line \\d+: ");

  private final Map<String, String> parts = new HashMap<>();

  /**
   * What comes under the empty key: the tokens of a {@link io.qsweep.job.OneRun}, or a report's
   * figures.
   */
  final List<String> settings = new ArrayList<>();

  Request(String text) {
    for (String part : text.split("\0", -1)) {
      int equals = part.indexOf('=');
      if (equals == 0) {
        settings.add(part.substring(1));
      } else {
        parts.put(part.substring(0, equals), part.substring(equals + 1));
      }
    }
  }

  @Nullable String get(String key) {
    return parts.get(key);
  }

  String required(String key) {
    return Objects.requireNonNull(parts.get(key), key);
  }

  /** Shows the plug-ins to this thread, and returns them. */
  List<Path> loadJars() throws IOException {
    String jars = get("jars");
    return jars == null
        ? List.of()
        : ExtraJars.load(Stream.of(jars.split(File.pathSeparator, -1)).map(Path::of).toList());
  }

  /** A path as Python's working directory has it, which the JVM's may not be. */
  String resolve(String path) {
    return Path.of(required("cwd")).resolve(path).toString();
  }

  /**
   * A folder for Hadoop. A plain path is on Python's machine, whatever the default file system is.
   */
  String location(String folder) {
    return Storage.isUri(folder) ? folder : "file:" + Path.of(resolve(folder)).toUri().getPath();
  }

  byte[] read(String file) {
    return TextFiles.read(resolve(file), JobFile.MOST_READ);
  }

  /** The job, as a file or as text; null if there is none. */
  @Nullable JobFile job() {
    String path = get("job");
    if (path != null) {
      return new JobFile(path, read(path), this::read);
    }
    String text = get("text");
    return text == null
        ? null
        : new JobFile(INLINE, text.getBytes(StandardCharsets.UTF_8), this::read, MOST_INLINE_BYTES);
  }

  /**
   * What Python raises for a failure. The lines of a text that it made mean nothing to the user.
   */
  static Map<String, Object> fault(Throwable failure, boolean sweeping) {
    StringWriter said = new StringWriter();
    boolean invalid = Failures.explain(failure, sweeping, new PrintWriter(said)) == Main.BAD_INPUT;
    String message = said.toString().strip().replaceFirst("^qsweep: ", "");
    return Map.of("invalid", invalid, "message", UNSEEN_LINE.matcher(message).replaceFirst(""));
  }
}
