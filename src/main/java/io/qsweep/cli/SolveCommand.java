package io.qsweep.cli;

import io.qsweep.checks.Forecast;
import io.qsweep.input.Json;
import io.qsweep.solver.Axes;
import io.qsweep.solver.RunColumn;
import io.qsweep.solver.RunResult;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Solver;
import io.qsweep.solver.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solves one run, without Spark.")
final class SolveCommand extends Subcommand {
  private static final Set<String> ONLY_IN_JSON =
      Set.of(
          "optimizer_name",
          "definition",
          "primary_field",
          "engine_version",
          "setting_id",
          "series_id",
          "settings",
          "observable_rows",
          "space_order");

  @Mixin private RunOptions run;
  @Mixin private DiagnoseOption diagnose;

  @Option(names = "--json", description = "Print the run's row of the runs table as JSON.")
  private boolean json;

  @Option(
      names = "--landscape",
      paramLabel = "POINTS",
      description = "Give a circuit's gradient_variance, over so many random points.")
  private @Nullable String landscape;

  @Option(
      names = "--fields",
      paramLabel = "FILE",
      description = "Write the solution on the grid as CSV.")
  private @Nullable Path fields;

  @Override
  public Integer call() throws IOException {
    RunSpec spec = run.spec(err());
    if (landscape != null) {
      spec = spec.toBuilder().setTyped(Axes.LANDSCAPE, landscape).build();
    }
    if (fields != null) {
      new FieldsFile(fields).requireWritable();
    }
    Forecast.of(List.of(spec), 0, null).ifPresent(err()::println);
    RunResult result = Solver.solve(spec, null, run.jobDiagnoses() && diagnose.isOn());
    StringJoiner row = new StringJoiner(",", "{", "}");
    for (RunColumn column : RunColumn.ALL) {
      Object value = column.of(result);
      if (json) {
        row.add(Json.member(column.name(), value));
      } else if (value != null && !ONLY_IN_JSON.contains(column.name())) {
        String padding = " ".repeat(Math.max(1, 19 - column.name().length()));
        out().println(column.name() + padding + TextTable.cell(value));
      }
    }
    if (json) {
      out().println(row);
    }
    // A run that recorded nothing leaves an earlier file as it is.
    if (fields != null && !result.snapshots().isEmpty()) {
      new FieldsFile(fields).write(result);
    }
    return result.status() == Status.FAILED ? Main.FAILED : Main.OK;
  }
}
