package io.qsweep.cli;

import io.qsweep.input.Causes;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever ended a command into a message and an exit status. */
final class Failures {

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
    err.println("qsweep: " + Causes.root(failure));
    err.println(
        Causes.chain(failure).stream().anyMatch(OutOfMemoryError.class::isInstance)
            ? "Give Java more memory: QSWEEP_JAVA_OPTS=-Xmx8g, or --driver-memory for spark-submit."
            : "Finished runs are kept, and repeating the command goes on from them. QSWEEP_TRACE=1 shows more.");
    return Main.FAILED;
  }
}
