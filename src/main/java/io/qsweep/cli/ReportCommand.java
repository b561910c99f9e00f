package io.qsweep.cli;

import io.qsweep.figure.FigureKind;
import io.qsweep.report.Choice;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Writes a page, with figures and tables for a paper.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A results folder.")
  private String location;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where to write. Default: DIR/report.")
  private @Nullable String out;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Draws only the runs that meet this SQL condition, like \"qubits >= 5\".")
  private @Nullable String where;

  @Option(
      names = "--figures",
      paramLabel = "A,B",
      completionCandidates = Kinds.class,
      description = "Draws only these kinds of figure: ${COMPLETION-CANDIDATES}.")
  private @Nullable String figures;

  @Mixin private SparkOptions sparkOptions;

  private static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(FigureKind.values()).map(FigureKind::stem).iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    Choice choice = Choice.of(where, figures);
    out()
        .println(
            Reporter.write(
                location,
                out,
                choice,
                sparkOptions.settings(List.of()),
                warning -> err().println("warning: " + warning)));
    return Main.OK;
  }
}
