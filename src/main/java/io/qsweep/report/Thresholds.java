package io.qsweep.report;

import io.qsweep.search.Find;
import io.qsweep.search.Threshold;
import io.qsweep.tables.JavaRows;
import io.qsweep.tables.ThresholdRows;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** Rows of the thresholds table on the driver, and how they grow with the grid. */
public final class Thresholds {
  static final String READING =
      "A value met the target, and its bound is the nearest that missed. never means that every value tried missed, and always that every one met. A power is that of the grid's N points, fitted to the found values by least squares on their logarithms.";

  /** What a search asked for. */
  static final List<String> QUESTION =
      List.of("direction", "axis", "within", "error", "success", "observable");

  private static final List<String> ALWAYS_SHOWN =
      List.of("equation", "cutoff", "optimizer", "device", "qubits");

  /** Each differs only in qubits. */
  final List<List<Setting>> series;

  final List<Setting> rows;
  private final int total;

  private Thresholds(List<Setting> rows, int total) {
    this.rows =
        rows.stream()
            .sorted(Comparator.comparing(Thresholds::question).thenComparing(Setting.ORDER))
            .toList();
    this.total = total;
    series =
        Setting.groups(
            this.rows,
            Stream.concat(QUESTION.stream(), Setting.axesBut("qubits").stream()).toList());
  }

  /** Reads up to {@code limit} rows, and of more the cheapest. */
  static Thresholds of(Dataset<Row> table, int limit) {
    List<Row> rows = table.takeAsList(limit + 1);
    if (rows.size() > limit) {
      rows = table.orderBy(functions.asc_nulls_last("qpu_seconds")).takeAsList(limit + 1);
    }
    return new Thresholds(
        rows.stream().limit(limit).map(row -> new Setting(JavaRows.named(row))).toList(),
        rows.size() > limit ? Math.toIntExact(table.count()) : rows.size());
  }

  public static Thresholds of(List<Threshold> thresholds) {
    return new Thresholds(
        thresholds.stream().map(row -> new Setting(ThresholdRows.named(row))).toList(),
        thresholds.size());
  }

  /** A row for each search, in their {@link Ranking}. The last of a series has its power of N. */
  public Listing listing(int mostRows) {
    List<String> axes = Setting.listed(rows, Setting.AXES, ALWAYS_SHOWN);
    List<List<String>> table = new ArrayList<>();
    Map<Setting, String> powers = new HashMap<>();
    series.forEach(one -> powers.put(one.get(one.size() - 1), power(one)));
    List<Setting> ranked = Ranking.of(series.stream().flatMap(List::stream).toList());
    for (Setting row : ranked.subList(0, Math.min(mostRows, ranked.size()))) {
      List<String> cells = new ArrayList<>(List.of(question(row)));
      axes.forEach(axis -> cells.add(row.text(axis)));
      Collections.addAll(
          cells,
          row.text("status"),
          row.rounded("value", 6),
          row.rounded("bound", 6),
          row.rounded("total_shots", 2),
          row.rounded("qpu_seconds", 3),
          row.rounded("qpu_price", 3),
          powers.getOrDefault(row, ""),
          row.text("message"));
      table.add(cells);
    }
    List<String> header = new ArrayList<>(List.of("find"));
    header.addAll(axes);
    header.addAll(
        List.of(
            "status", "value", "bound", "total shots", "QPU seconds", "price", "grows as", "note"));
    long unseen =
        noted(rows) - table.stream().filter(row -> !row.get(row.size() - 1).isEmpty()).count();
    String leftOut =
        table.size() == total
            ? ""
            : "This shows %s of %s searches; the thresholds table has them all."
                    .formatted(table.size(), total)
                + (unseen > 0 ? " Read its message for " + unseen + " of the others." : "");
    return new Listing(header, table, (Ranking.note(rows) + " " + leftOut).strip())
        .withoutEmptyColumns();
  }

  /** Such as "least shots within 2". */
  static String question(Setting row) {
    return row.text("direction")
        + " "
        + row.text("axis")
        + (row.get("within") == null
            ? " for error " + row.text("error")
            : " within " + row.text("within"))
        + (row.get("observable") == null ? "" : " in " + row.text("observable"))
        + (row.number("success") == Find.DEFAULT_SUCCESS ? "" : ", success " + row.text("success"));
  }

  static List<Setting> found(List<Setting> series) {
    return series.stream()
        .filter(row -> row.text("status").equals("found") && row.get("qubits") != null)
        .toList();
  }

  /** How many of these have a message. */
  static long noted(List<Setting> rows) {
    return rows.stream().filter(row -> row.get("message") != null).count();
  }

  /** Such as "N^3.02"; empty unless values were found at two resolutions. */
  static String power(List<Setting> series) {
    SimpleRegression fit = new SimpleRegression();
    for (Setting row : found(series)) {
      fit.addData(row.number("qubits"), Math.log(Math.abs(row.number("value"))) / Math.log(2));
    }
    return Double.isNaN(fit.getSlope()) ? "" : "N^" + Overview.twoDecimals(fit.getSlope());
  }
}
