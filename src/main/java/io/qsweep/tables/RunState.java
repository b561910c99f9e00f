package io.qsweep.tables;

import io.qsweep.input.Names;
import io.qsweep.solver.Status;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the driver knows of a finished run. Many runs share one. A missing value is empty. */
public record RunState(
    Status status,
    String engineVersion,
    String optimizerName,
    String optimizerOptions,
    String label,
    String limitedBy)
    implements Serializable {
  static final List<String> COLUMNS =
      List.of(
          "status",
          "engine_version",
          "optimizer_name",
          "optimizer_options",
          "optimizer",
          "limited_by");

  static RunState of(List<@Nullable Object> values) {
    List<String> texts = values.stream().map(value -> Objects.toString(value, "")).toList();
    Status status = Names.choose("status", texts.get(0), Status.class);
    return new RunState(
        status, texts.get(1), texts.get(2), texts.get(3), texts.get(4), texts.get(5));
  }

  /** Whether it is ok, but its diagnosis was left out or cut short. Engine version 1 had none. */
  public boolean lacksDiagnosis() {
    return status == Status.OK && limitedBy.isEmpty() && !engineVersion.equals("1");
  }
}
