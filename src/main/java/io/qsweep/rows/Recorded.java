package io.qsweep.rows;

import static io.qsweep.solver.RunColumn.Type.DOUBLE;
import static io.qsweep.solver.RunColumn.Type.INT;
import static io.qsweep.solver.RunColumn.Type.LONG;
import static io.qsweep.solver.RunColumn.Type.STRING;

import io.qsweep.observable.Observation;
import io.qsweep.solver.ErrorNorms;
import io.qsweep.solver.Snapshot;
import io.qsweep.trace.TraceRow;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that follow run_id in each table of what a run records. */
public final class Recorded {
  private static final List<RecordedColumn<Snapshot>> WHICH =
      List.of(
          new RecordedColumn<>("field", STRING, Snapshot::field),
          new RecordedColumn<>("step", LONG, Snapshot::step),
          new RecordedColumn<>("t", DOUBLE, Snapshot::t));

  public static final List<RecordedColumn<Snapshot>> ERRORS =
      Stream.concat(
              WHICH.stream(),
              Stream.of(
                  error("l1", ErrorNorms::l1),
                  error("l2", ErrorNorms::l2),
                  error("linf", ErrorNorms::linf),
                  new RecordedColumn<Snapshot>("cost_calls", LONG, Snapshot::costCalls),
                  new RecordedColumn<Snapshot>("infidelity", DOUBLE, Snapshot::infidelity)))
          .toList();

  public static final List<RecordedColumn<Snapshot>> FIELDS =
      Stream.of(
              WHICH,
              SolutionColumns.ALL,
              List.of(RecordedColumn.<Snapshot>ofDoubles("parameters", Snapshot::parameters)))
          .flatMap(List::stream)
          .toList();

  public static final List<RecordedColumn<TraceRow>> TRACES =
      List.of(
          new RecordedColumn<>("step", LONG, TraceRow::step),
          new RecordedColumn<>("stage", INT, TraceRow::stage),
          new RecordedColumn<>("call", LONG, TraceRow::call),
          new RecordedColumn<>("cost", DOUBLE, row -> finite(row.cost())),
          new RecordedColumn<>("shots", LONG, TraceRow::shots),
          new RecordedColumn<>("field", STRING, TraceRow::field),
          new RecordedColumn<>("offset", DOUBLE, row -> finite(row.offset())));

  public static final List<RecordedColumn<Observation>> OBSERVABLES =
      List.of(
          new RecordedColumn<>("name", STRING, Observation::name),
          new RecordedColumn<>("step", LONG, Observation::step),
          new RecordedColumn<>("t", DOUBLE, Observation::t),
          new RecordedColumn<>("value", DOUBLE, Observation::value),
          new RecordedColumn<>("exact", DOUBLE, Observation::exact));

  private Recorded() {}

  private static RecordedColumn<Snapshot> error(String name, Function<ErrorNorms, Double> norm) {
    return new RecordedColumn<>(
        name, DOUBLE, at -> at.error() == null ? null : norm.apply(at.error()));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
