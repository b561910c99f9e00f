package io.qsweep.cli;

import io.qsweep.cost.HadamardTest;
import io.qsweep.device.CircuitExport;
import io.qsweep.input.Causes;
import io.qsweep.solver.Hardware;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "circuits",
    description =
        "Writes the circuits of a run's first cost function that has any, as OpenQASM 2.0.")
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
    RunSpec spec = run.spec(err());
    List<HadamardTest> tests = Solver.firstCircuits(spec);
    Hardware hardware = Hardware.of(spec);
    int circuits = tests.size() * hardware.mitigation().circuits();
    try {
      CircuitExport.write(
          tests, hardware.noise(), hardware.newDevice(), hardware.mitigation(), folder);
    } catch (IOException e) {
      throw Causes.unwritable(folder, e);
    }
    String noun = circuits == 1 ? "circuit" : "circuits";
    out().println("Wrote %s %s and terms.json to %s".formatted(circuits, noun, folder));
    return Main.OK;
  }
}
