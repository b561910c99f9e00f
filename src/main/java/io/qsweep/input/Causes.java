package io.qsweep.input;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Says on one line what went wrong, without the names of Java's classes where it can. */
public final class Causes {
  private static final int DEEPEST = 20;

  private Causes() {}

  /** The failure and then its causes, the innermost last. */
  public static List<Throwable> chain(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST).toList();
  }

  /** The innermost cause; Spark wraps it in stack traces of its own. */
  public static String root(Throwable failure) {
    List<Throwable> chain = chain(failure);
    return firstLine(chain.get(chain.size() - 1));
  }

  public static String firstLine(Throwable failure) {
    String message = failure.getMessage();
    String text;
    if (failure instanceof FileSystemException file && file.getReason() == null) {
      // Its class is all that tells what happened to the file.
      String kind = file.getClass().getSimpleName().replace("Exception", "");
      text = message + ": " + kind.replaceAll("\\B(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    } else {
      boolean bare = failure instanceof Error || failure instanceof ClassNotFoundException;
      text = bare || message == null ? failure.toString() : message;
    }
    return Names.printable(text.strip().lines().findFirst().orElse(failure.toString()));
  }

  /** The error for a folder that cannot be written to. */
  public static InvalidInputException unwritable(Object folder, IOException failure) {
    return new InvalidInputException(
        "cannot write to %s (%s). Give --out a folder that you may write to."
            .formatted(folder, root(failure)));
  }

  public static InvalidInputException unreadable(String location, Exception e) {
    return new InvalidInputException(
        "cannot read %s (%s). Check the path and its permissions.".formatted(location, root(e)));
  }
}
