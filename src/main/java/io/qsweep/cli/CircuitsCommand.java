package io.qsweep.cli;

import io.qsweep.device.CircuitExport;
import io.qsweep.input.Causes;
import io.qsweep.run.FirstCost;
import io.qsweep.solver.Setup;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "circuits",
    description =
        "Writes the circuits of a run's first cost function, or metric and force, that has any, as OpenQASM 2.0.")
final class CircuitsCommand extends Subcommand {
  @Mixin private RunOptions run;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write.")
  private Path folder = Path.of("");

  @Override
  public Integer call() throws IOException {
    CircuitExport export = FirstCost.export(Setup.of(run.spec(err())));
    int circuits = export.files().size();
    try {
      export.write(folder);
    } catch (IOException e) {
      throw Causes.unwritable(folder, e);
    }
    String noun = circuits == 1 ? "circuit" : "circuits";
    out().println("Wrote %s %s and terms.json to %s".formatted(circuits, noun, folder));
    return Main.OK;
  }
}
