package io.qsweep.report;

import io.qsweep.diagnosis.Caveats;
import io.qsweep.store.Table;
import io.qsweep.tables.JavaRows;
import io.qsweep.tables.Results;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The summary table on the driver, or a sample of a large one, and what converged in it. */
public final class Overview {
  private static final List<String> ALWAYS_SHOWN =
      List.of("equation", "method", "modes", "layers", "cutoff", "optimizer", "shots");

  final List<Setting> settings;
  final boolean isSample;

  /** Reads up to {@code limit} settings. Series ids are hashes, so the first are a fair sample. */
  static Overview of(Dataset<Row> summary, int limit) {
    List<Row> rows = summary.takeAsList(limit + 1);
    if (rows.size() > limit) {
      rows = summary.orderBy("series_id", "qubits").takeAsList(limit + 1);
    }
    return new Overview(rows.stream().map(JavaRows::named).toList(), limit);
  }

  /** The same of a folder's stored summary, without Spark if that is small. */
  public static Overview ofStored(Results results, int limit) throws IOException {
    List<Map<String, @Nullable Object>> rows = results.smallSummary(limit);
    return rows == null ? of(results.stored(Table.SUMMARY), limit) : new Overview(rows, limit);
  }

  private Overview(List<Map<String, @Nullable Object>> rows, int limit) {
    isSample = rows.size() > limit;
    List<Setting> read = rows.stream().map(Setting::new).toList();
    String cutSeries = isSample ? read.get(limit).text("series_id") : "";
    settings =
        read.stream()
            .filter(setting -> !setting.text("series_id").equals(cutSeries))
            .sorted(Setting.ORDER)
            .toList();
  }

  /** Whether any setting was run at several resolutions. */
  boolean hasRefinement() {
    return Setting.distinct(settings, "series_id") < settings.size();
  }

  /** A row for each series of resolutions. Those with one resolution show only if all are so. */
  public Listing convergence(int mostRows) {
    List<List<Setting>> all = Setting.groups(settings, List.of("series_id"));
    List<List<Setting>> refined = all.stream().filter(series -> series.size() > 1).toList();
    List<List<Setting>> shown = Spread.evenly(refined.isEmpty() ? all : refined, mostRows);
    List<Setting> among = shown.stream().flatMap(List::stream).toList();
    List<String> axes = Setting.listed(among, Setting.axesBut("qubits"), ALWAYS_SHOWN);
    List<String> header = new ArrayList<>(axes);
    header.addAll(List.of("qubits", "ok", "finest l1_mean"));
    header.addAll(refined.isEmpty() ? List.of("limit") : List.of("factors", "order", "verdict"));
    List<List<String>> rows = new ArrayList<>();
    for (List<Setting> series : shown) {
      List<String> row = new ArrayList<>();
      axes.forEach(axis -> row.add(series.get(0).text(axis)));
      row.addAll(outcome(series, !refined.isEmpty()));
      rows.add(row);
    }
    boolean allRefined = shown.size() == refined.size() && !isSample;
    String which = allRefined ? ", those with several resolutions" : "";
    String leftOut =
        shown.size() == all.size() && !isSample
            ? ""
            : "This shows %s of %s%s series%s; the summary table has them all."
                .formatted(shown.size(), isSample ? "over " : "", all.size(), which);
    return new Listing(header, rows, (leftOut + lackOfDigits()).strip());
  }

  /** A row shows only its finest runs, and some series have no row. */
  private String lackOfDigits() {
    long count = total(settings, "without_digit");
    String have = (isSample ? "at least " : "") + count + (count == 1 ? " has" : " have");
    return count == 0
        ? ""
        : " Of the runs that are ok, %s %s: see relative_error in the runs table."
            .formatted(have, Caveats.NO_CORRECT_DIGIT);
  }

  private static List<String> outcome(List<Setting> series, boolean refined) {
    Setting finest = series.get(series.size() - 1);
    List<String> cells = new ArrayList<>();
    cells.add(
        series.stream().map(setting -> setting.text("qubits")).collect(Collectors.joining(" ")));
    cells.add(total(series, "ok") + "/" + total(series, "runs"));
    cells.add(finest.rounded("l1_mean_median", 3));
    if (!refined) {
      cells.add(finest.number("ok") == 0 ? "" : Remedy.qualified(Remedy.of(finest), finest));
      return cells;
    }
    Verdict verdict = new Verdict(series);
    cells.add(
        series.stream()
            .filter(setting -> setting.get("factor") != null && !Verdict.isRounding(setting))
            .map(setting -> twoDecimals(setting.number("factor")))
            .collect(Collectors.joining(" ")));
    cells.add(
        Double.isNaN(verdict.order()) ? "" : twoDecimals(verdict.order()) + verdict.orderNote());
    cells.add(verdict.text());
    return cells;
  }

  private static long total(List<Setting> series, String column) {
    return series.stream().mapToLong(setting -> (long) setting.number(column)).sum();
  }

  static String twoDecimals(double value) {
    return String.format(Locale.ROOT, "%.2f", value).replace("-0.00", "0.00");
  }
}
