package io.qsweep.tables;

import io.qsweep.input.Names;
import io.qsweep.solver.Status;
import java.util.List;

/** What the driver knows of a finished run. Many runs share one. A missing value is empty. */
public record RunState(
    Status status,
    String engineVersion,
    String optimizerName,
    String optimizerOptions,
    String label) {
  static final List<String> COLUMNS =
      List.of("status", "engine_version", "optimizer_name", "optimizer_options", "optimizer");

  static RunState of(String[] columns) {
    return new RunState(
        Names.choose("status", columns[0], Status.class),
        columns[1],
        columns[2],
        columns[3],
        columns[4]);
  }
}
