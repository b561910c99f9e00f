package io.qsweep.cli;

import io.qsweep.input.Csv;
import io.qsweep.input.Json;
import io.qsweep.tables.JavaRows;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** How sql prints rows. */
enum RowFormat {
  TABLE,
  CSV,
  JSON;

  private static final int MOST_TABLE_ROWS = 1000;

  void print(Dataset<Row> result, PrintWriter out, PrintWriter err) {
    List<String> columns = JavaRows.distinct(List.of(result.columns()));
    if (columns.isEmpty()) {
      return;
    }
    switch (this) {
      case TABLE -> printTable(columns, result.takeAsList(MOST_TABLE_ROWS + 1), out, err);
      case CSV -> stream(result, Csv.line(columns) + "\n", Csv::line, out);
      case JSON -> stream(result, "", values -> jsonLine(columns, values), out);
    }
  }

  private static void printTable(
      List<String> columns, List<Row> rows, PrintWriter out, PrintWriter err) {
    TextTable table = new TextTable(columns);
    rows.stream().limit(MOST_TABLE_ROWS).forEach(row -> table.add(JavaRows.values(row)));
    table.print(out);
    if (rows.size() > MOST_TABLE_ROWS) {
      err.println(
          "note: these are the first " + MOST_TABLE_ROWS + " rows; --format csv gives all.");
    }
  }

  /** Holds one partition at a time, and stops once the reader has gone, as head does. */
  private static void stream(
      Dataset<Row> result,
      String header,
      Function<List<@Nullable Object>, String> line,
      PrintWriter out) {
    Iterator<Row> rows = result.toLocalIterator();
    out.print(header);
    for (long count = 1; rows.hasNext() && !(count % 1024 == 0 && out.checkError()); count++) {
      out.print(line.apply(JavaRows.values(rows.next())) + "\n");
    }
  }

  private static String jsonLine(List<String> columns, List<@Nullable Object> values) {
    StringJoiner object = new StringJoiner(",", "{", "}");
    for (int i = 0; i < columns.size(); i++) {
      object.add(Json.member(columns.get(i), values.get(i)));
    }
    return object.toString();
  }
}
