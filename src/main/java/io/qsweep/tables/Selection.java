package io.qsweep.tables;

import io.qsweep.store.ParquetFiles;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The rows of some runs, series or searches. */
final class Selection implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String column;
  private final long[] ids;
  private final boolean anyStored;

  private Selection(String column, LongStream ids, boolean anyStored) {
    this.column = column;
    this.ids = ids.sorted().toArray();
    this.anyStored = anyStored;
  }

  /** {@code anyStored} is false where the tables' files are known to have none of them. */
  static Selection ofRuns(LongStream ids, boolean anyStored) {
    return new Selection("run_id", ids, anyStored);
  }

  static Selection ofSeries(LongStream ids, boolean anyStored) {
    return new Selection("series_id", ids, anyStored);
  }

  static Selection ofSearches(LongStream ids) {
    return new Selection("search_id", ids, true);
  }

  boolean isEmpty() {
    return ids.length == 0;
  }

  boolean mayBeStored() {
    return anyStored && !isEmpty();
  }

  Dataset<Row> in(Dataset<Row> rows) {
    return rows.filter(test());
  }

  Dataset<Row> removedFrom(Dataset<Row> rows) {
    return mayBeStored() ? rows.filter(functions.not(test())) : rows;
  }

  /** A file's rows, and how many of them are selected. */
  record Count(long rows, long selected) implements Serializable {}

  /** Reads only the column of ids. */
  Count countIn(ResultsFolder folder, Part file) throws IOException {
    long[] counts = new long[2];
    ParquetFiles.forEachRow(
        folder, file, List.of(column), values -> counts[has((String) values[0]) ? 1 : 0]++);
    return new Count(counts[0] + counts[1], counts[1]);
  }

  private Column test() {
    UDF1<String, Boolean> has = this::has;
    return functions.udf(has, DataTypes.BooleanType).apply(functions.col(column));
  }

  private boolean has(@Nullable String id) {
    return id != null && Arrays.binarySearch(ids, HexFormat.fromHexDigitsToLong(id)) >= 0;
  }
}
