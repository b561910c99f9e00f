package io.qsweep.cli;

import io.qsweep.sweep.Build;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point, for the launcher and for spark-submit. */
@Command(
    name = "qsweep",
    description = "Sweeps a variational quantum PDE solver over the settings of a job, on Spark.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    subcommands = {
      RunCommand.class,
      SolveCommand.class,
      SqlCommand.class,
      ReportCommand.class,
      CircuitsCommand.class
    })
public final class Main {
  static final int OK = 0;
  static final int FAILED = 1;

  /** The exit status for input that is refused. */
  public static final int BAD_INPUT = 2;

  /** Standard input. */
  final InputStream in;

  private Main(InputStream in) {
    this.in = in;
  }

  public static void main(String[] arguments) {
    FileOutputStream stdout = new FileOutputStream(FileDescriptor.out);
    PrintWriter out = writer(stdout);
    PrintWriter err = writer(new FileOutputStream(FileDescriptor.err));
    Thread notice = new Thread(() -> Failures.explainInterruption(isSweep(arguments), err));
    Runtime.getRuntime().addShutdownHook(notice);
    int status;
    try {
      status = execute(out, err, arguments);
    } finally {
      if (!Failures.isExiting()) {
        Runtime.getRuntime().removeShutdownHook(notice);
      }
    }
    if (out.checkError() && !isPipe(stdout)) {
      err.println(
          "qsweep: the output is cut short, since it could not be written. Free some disk space.");
      status = Math.max(status, FAILED);
    }
    // A cluster manager takes an exit from the driver, even with 0, for a crash.
    if (status != OK) {
      System.exit(status);
    }
  }

  /** Runs one command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    return execute(System.in, out, err, arguments);
  }

  /** The same, with this as its standard input. */
  public static int execute(InputStream in, PrintWriter out, PrintWriter err, String... arguments) {
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try {
      return new CommandLine(new Main(in))
          .setOut(out)
          .setErr(err)
          .setExecutionStrategy(new YarnDriver())
          .registerConverter(Path.class, Locations::onThisMachine)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, unused) -> Failures.explainUsage(e, err))
          .setExecutionExceptionHandler(
              (e, command, unused) -> Failures.explain(e, isSweep(arguments), err))
          .execute(arguments);
    } catch (OutOfMemoryError | LinkageError e) {
      return Failures.explain(e, isSweep(arguments), err);
    } finally {
      Thread.currentThread().setContextClassLoader(original);
      out.flush();
      err.flush();
    }
  }

  private static boolean isSweep(String... arguments) {
    return arguments.length > 0 && arguments[0].equals("run");
  }

  private static PrintWriter writer(FileOutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  /** A pipe fails only when its reader has had enough, as head does. Only a file has a position. */
  private static boolean isPipe(FileOutputStream stream) {
    try {
      return stream.getChannel().position() < 0;
    } catch (IOException e) {
      return true;
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"qsweep " + Build.version()};
    }
  }
}
