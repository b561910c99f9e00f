package io.qsweep.cli;

import io.qsweep.input.Causes;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever ended a command into a message and an exit status. */
public final class Failures {
  private static final String GO_ON =
      "Finished runs are kept, and repeating the command goes on from them.";

  /** How Java, Spark, YARN and Kubernetes say so. Spark's executors exit with 52. */
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile(
          "OutOfMemoryError|OOMKilled|memory limit|(?i:exit(ed with)? (code|status):? 52\\b)");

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

  /** {@code sweeping} says that the command was run, which has something to go on from. */
  public static int explain(Throwable failure, boolean sweeping, PrintWriter err) {
    if (System.getenv("QSWEEP_TRACE") != null) {
      failure.printStackTrace(err);
    }
    if (isExiting()) {
      // Spark is cancelling its jobs, and the notice of the interruption says why.
      return Main.FAILED;
    }
    if (failure instanceof InvalidInputException || failure instanceof InvalidPathException) {
      err.println("qsweep: " + failure.getMessage());
      return Main.BAD_INPUT;
    }
    String all = Causes.chain(failure).toString();
    if (OUT_OF_MEMORY.matcher(all).find()) {
      boolean executor = all.contains("Lost task") && !all.contains("executor driver");
      err.println(
          executor
              ? "qsweep: an executor ran out of memory. Raise --executor-memory, or lower --executor-cores."
              : "qsweep: Java ran out of memory. Give it more: QSWEEP_JAVA_OPTS=-Xmx8g, or --driver-memory for spark-submit.");
    } else {
      err.println("qsweep: " + Causes.root(failure));
    }
    err.println((sweeping ? GO_ON + " " : "") + "QSWEEP_TRACE=1 shows more.");
    return Main.FAILED;
  }

  /** For a JVM that a signal has told to end. */
  static void explainInterruption(boolean sweeping, PrintWriter err) {
    String freshLine = Boolean.getBoolean("qsweep.terminal") ? "\n" : "";
    err.println(freshLine + "qsweep: interrupted." + (sweeping ? " " + GO_ON : ""));
  }

  /** Java has no way to ask, but refuses to change its hooks once they run. */
  static boolean isExiting() {
    try {
      return Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
