package io.qsweep.rows;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of a table that has a row for each T of a run. */
public record RecordedColumn<T>(String name, Type type, Function<T, @Nullable Object> cell) {
  /** The Java type of its cells: String, Integer, Long, Double or double[]. */
  public enum Type {
    STRING,
    INT,
    LONG,
    DOUBLE,
    DOUBLES
  }
}
