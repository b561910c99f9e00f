package io.qsweep.cli;

import picocli.CommandLine.Option;

/** The flag that solve and run share for a job's {@code diagnose: false}. */
final class DiagnoseOption {
  @Option(
      names = "--no-diagnose",
      description =
          "Do not find what limits a run, which repeats it and can run its optimizer again.")
  private boolean off;

  boolean isOn() {
    return !off;
  }
}
