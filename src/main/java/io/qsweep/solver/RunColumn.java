package io.qsweep.solver;

import io.qsweep.input.Names;
import io.qsweep.optimizer.OptimizerSpec;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of the {@code runs} row: the one list behind the table and {@code solve --json}. */
public final class RunColumn {
  /** The Java type of a column's values: String, Integer, Long, Double, or a sorted map. */
  public enum Type {
    STRING,
    INT,
    LONG,
    DOUBLE,
    DOUBLES_BY_NAME
  }

  private static final List<RunColumn> NOT_AXES =
      List.of(
          optimizer("optimizer_name", OptimizerSpec::name),
          optimizer("optimizer_options", OptimizerSpec::optionsJson),
          setting("definition", Type.STRING, spec -> spec.equation().digest()),
          setting("primary_field", Type.STRING, spec -> spec.equation().fields().get(0).name()),
          setting("modes_used", Type.INT, RunSpec::modesUsed),
          new RunColumn("status", Type.STRING, result -> name(result.status())),
          new RunColumn("message", Type.STRING, RunResult::message),
          new RunColumn("steps", Type.LONG, RunResult::steps),
          error("l1", ErrorNorms::l1),
          error("l2", ErrorNorms::l2),
          error("linf", ErrorNorms::linf),
          new RunColumn("l1_mean", Type.DOUBLE, RunResult::l1Mean),
          effort("cost_calls", Type.LONG, Effort::costCalls),
          new RunColumn("calls_per_step", Type.DOUBLE, RunResult::callsPerStep),
          effort("budget_hits", Type.LONG, Effort::budgetHits),
          effort("circuits", Type.LONG, Effort::circuits),
          effort("total_shots", Type.DOUBLE, Effort::totalShots),
          effort("circuit_qubits", Type.INT, Effort::circuitQubits),
          effort("circuit_cnots", Type.LONG, Effort::circuitCnots),
          new RunColumn("seconds", Type.DOUBLE, RunResult::seconds),
          new RunColumn("engine_version", Type.STRING, result -> Solver.ENGINE_VERSION),
          setting("setting_id", Type.STRING, RunSpec::settingId),
          setting("series_id", Type.STRING, RunSpec::seriesId),
          setting("settings", Type.STRING, RunSpec::canonicalText),
          diagnosis("l1_to_ideal", Type.DOUBLE, Diagnosis::l1ToIdeal),
          diagnosis("l1_truncation", Type.DOUBLE, Diagnosis::l1Truncation),
          diagnosis("l1_grid", Type.DOUBLE, Diagnosis::l1Grid),
          diagnosis("limited_by", Type.STRING, found -> name(found.limitedBy())),
          setting(
              "time_step",
              Type.DOUBLE,
              spec -> spec.equation().isStationary() ? null : spec.stepOn(spec.space())),
          diagnosis("relative_error", Type.DOUBLE, Diagnosis::relativeError),
          diagnosis("limited_field", Type.STRING, Diagnosis::limitedField),
          new RunColumn("infidelity", Type.DOUBLE, RunResult::infidelity),
          new RunColumn("gradient_variance", Type.DOUBLE, RunResult::gradientVariance),
          setting(Axes.LANDSCAPE.key(), Type.INT, Axes.LANDSCAPE::cell),
          new RunColumn(
              "trace_rows",
              Type.INT,
              result -> result.spec().isTraced() ? result.trace().size() : null),
          effort("batches", Type.LONG, Effort::batches),
          effort("qpu_seconds", Type.DOUBLE, Effort::qpuSeconds),
          new RunColumn("qpu_price", Type.DOUBLE, RunResult::qpuPrice),
          new RunColumn("observables", Type.DOUBLES_BY_NAME, RunResult::observables),
          new RunColumn(
              "observable_rows",
              Type.INT,
              result -> result.observations().isEmpty() ? null : result.observations().size()),
          setting("space_order", Type.INT, spec -> spec.equation().spaceOrder()));

  /** Every column, in table order. A later axis moves none of the others. */
  public static final List<RunColumn> ALL =
      Stream.of(
              List.of(setting("run_id", Type.STRING, RunSpec::runId)),
              of(ReleasedAxes.ALL),
              NOT_AXES,
              of(ReleasedAxes.LATER))
          .flatMap(List::stream)
          .toList();

  private final String name;
  private final Type type;
  private final Function<RunResult, @Nullable Object> getter;

  private RunColumn(String name, Type type, Function<RunResult, @Nullable Object> getter) {
    this.name = name;
    this.type = type;
    this.getter = getter;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** This column of the result's row. A missing number is null, never NaN. */
  public @Nullable Object of(RunResult result) {
    return getter.apply(result);
  }

  /** This column of a run that has not started. It must be one that the settings alone give. */
  public @Nullable Object ofSettings(RunSpec spec) {
    return of(new RunResult(spec, Status.FAILED, null, 0, null, 0, List.of()));
  }

  private static List<RunColumn> of(List<Axis<?>> axes) {
    return axes.stream().map(axis -> setting(axis.key(), axis.columnType(), axis::cell)).toList();
  }

  private static @Nullable String name(@Nullable Enum<?> constant) {
    return constant == null ? null : Names.of(constant);
  }

  private static RunColumn setting(
      String name, Type type, Function<RunSpec, @Nullable Object> getter) {
    return new RunColumn(name, type, result -> getter.apply(result.spec()));
  }

  private static RunColumn optimizer(String name, Function<OptimizerSpec, String> getter) {
    return setting(name, Type.STRING, spec -> orNull(spec.optimizer(), getter));
  }

  private static RunColumn error(String name, Function<ErrorNorms, Double> getter) {
    return new RunColumn(name, Type.DOUBLE, result -> orNull(result.finalError(), getter));
  }

  private static RunColumn effort(
      String name, Type type, Function<Effort, @Nullable Object> getter) {
    return new RunColumn(name, type, result -> orNull(result.effort(), getter));
  }

  private static RunColumn diagnosis(
      String name, Type type, Function<Diagnosis, @Nullable Object> getter) {
    return new RunColumn(name, type, result -> orNull(result.diagnosis(), getter));
  }

  private static <T> @Nullable Object orNull(@Nullable T part, Function<T, ?> getter) {
    return part == null ? null : getter.apply(part);
  }
}
