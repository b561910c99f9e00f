package io.qsweep.rows;

import io.qsweep.solver.RunColumn;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table that has a row for each T of a run.
 *
 * @param isArray whether a cell is an array of its type, which is then DOUBLE
 */
public record RecordedColumn<T>(
    String name, RunColumn.Type type, boolean isArray, Function<T, @Nullable Object> cell) {
  RecordedColumn(String name, RunColumn.Type type, Function<T, @Nullable Object> cell) {
    this(name, type, false, cell);
  }

  static <T> RecordedColumn<T> ofDoubles(String name, Function<T, @Nullable Object> cell) {
    return new RecordedColumn<>(name, RunColumn.Type.DOUBLE, true, cell);
  }
}
