package io.qsweep.tables;

import io.qsweep.input.Names;
import io.qsweep.solver.Axes;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Status;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the driver knows of a finished run. Many runs share one. Missing text is empty. */
public record RunState(
    Status status,
    String engineVersion,
    String optimizerName,
    String optimizerOptions,
    String label,
    String limitedBy,
    String ansatzName,
    String ansatzId,
    @Nullable Integer landscape,
    boolean traced)
    implements Serializable {
  static final List<String> COLUMNS =
      List.of(
          "status",
          "engine_version",
          "optimizer_name",
          "optimizer_options",
          "optimizer",
          "limited_by",
          "ansatz",
          "ansatz_id",
          "landscape");

  /** Takes the values of {@link #COLUMNS}, and then whether the run has a trace. */
  static RunState of(List<@Nullable Object> values) {
    List<String> texts = values.stream().map(value -> Objects.toString(value, "")).toList();
    Status status = Names.choose("status", texts.get(0), Status.class);
    return new RunState(
        status,
        texts.get(1),
        texts.get(2),
        texts.get(3),
        texts.get(4),
        texts.get(5),
        texts.get(6),
        texts.get(7),
        (Integer) values.get(8),
        Boolean.TRUE.equals(values.get(9)));
  }

  /** Whether the same run, asked for like this, would record something that this one has not. */
  public boolean lacksAViewOf(RunSpec asked) {
    Integer points = asked.get(Axes.LANDSCAPE);
    return (asked.isTraced() && !traced) || (points != null && !points.equals(landscape));
  }

  /** Whether it is ok, but its diagnosis was left out or cut short. Engine version 1 had none. */
  public boolean lacksDiagnosis() {
    return status == Status.OK && limitedBy.isEmpty() && !engineVersion.equals("1");
  }
}
