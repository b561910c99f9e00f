package io.qsweep.cli;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever ended a command into a message and an exit status. */
final class Failures {
  private static final int DEEPEST_CAUSE = 20;

  private Failures() {}

  static int explainUsage(ParameterException problem, PrintWriter err) {
    err.println("qsweep: " + Names.printable(String.valueOf(problem.getMessage())));
    CommandLine command = problem.getCommandLine();
    CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See 'qsweep " + command.getCommandName() + " --help'.");
    }
    return Main.BAD_INPUT;
  }

  static int explain(Throwable failure, PrintWriter err) {
    if (System.getenv("QSWEEP_TRACE") != null) {
      failure.printStackTrace(err);
    }
    if (failure instanceof InvalidInputException || failure instanceof InvalidPathException) {
      err.println("qsweep: " + failure.getMessage());
      return Main.BAD_INPUT;
    }
    err.println("qsweep: " + cause(failure));
    err.println(
        root(failure) instanceof OutOfMemoryError
            ? "Give Java more memory: QSWEEP_JAVA_OPTS=-Xmx8g, or --driver-memory for spark-submit."
            : "Finished runs are kept, and repeating the command goes on from them. QSWEEP_TRACE=1 shows more.");
    return Main.FAILED;
  }

  /** The innermost cause on one line; Spark wraps it in stack traces of its own. */
  static String cause(Throwable failure) {
    return firstLine(root(failure));
  }

  static String firstLine(Throwable failure) {
    String message = failure.getMessage();
    // The messages of these are only a class's or a file's name.
    boolean bare =
        failure instanceof Error
            || failure instanceof FileSystemException
            || failure instanceof ClassNotFoundException;
    String text = bare || message == null ? failure.toString() : message;
    return Names.printable(text.strip().lines().findFirst().orElse(failure.toString()));
  }

  private static Throwable root(Throwable failure) {
    Throwable root = failure;
    for (int depth = 0; depth < DEEPEST_CAUSE && root.getCause() != null; depth++) {
      root = root.getCause();
    }
    return root;
  }
}
