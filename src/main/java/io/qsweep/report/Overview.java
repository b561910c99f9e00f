package io.qsweep.report;

import io.qsweep.input.Numbers;
import io.qsweep.tables.JavaRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The summary table on the driver, or a sample of a large one, and what converged in it. */
public final class Overview {
  private static final double CONVERGES = 1.5;
  private static final double CONVERGES_SLOWLY = 0.5;
  private static final List<String> ALWAYS_SHOWN =
      List.of("equation", "method", "modes", "optimizer", "shots");

  final List<Setting> settings;
  final boolean isSample;

  /** Reads up to {@code limit} settings. Series ids are hashes, so the first are a fair sample. */
  public Overview(Dataset<Row> summary, int limit) {
    List<Row> rows = summary.takeAsList(limit + 1);
    isSample = rows.size() > limit;
    rows = isSample ? summary.orderBy("series_id", "qubits").takeAsList(limit + 1) : rows;
    List<Setting> read = rows.stream().map(row -> new Setting(JavaRows.named(row))).toList();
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
    List<String> varying = Setting.varying(among, Setting.AXES);
    List<String> axes =
        Setting.axesBut("qubits").stream()
            .filter(
                axis ->
                    varying.contains(axis)
                        || (ALWAYS_SHOWN.contains(axis) && Setting.distinct(among, axis) > 0))
            .toList();
    List<String> header = new ArrayList<>(axes);
    header.addAll(List.of("qubits", "ok", "finest l1_mean"));
    if (!refined.isEmpty()) {
      header.addAll(List.of("factors", "order", "verdict"));
    }
    List<List<String>> rows = new ArrayList<>();
    for (List<Setting> series : shown) {
      List<String> row = new ArrayList<>();
      axes.forEach(axis -> row.add(series.get(0).text(axis)));
      row.addAll(outcome(series));
      rows.add(row.subList(0, header.size()));
    }
    String leftOut =
        shown.size() == all.size() && !isSample
            ? ""
            : "This shows "
                + shown.size()
                + " of "
                + (isSample ? "over " : "")
                + all.size()
                + " series"
                + (shown.size() == refined.size() && !isSample
                    ? ", those with several resolutions"
                    : "")
                + "; the summary table has them all.";
    return new Listing(header, rows, leftOut);
  }

  private static List<String> outcome(List<Setting> series) {
    Setting finest = series.get(series.size() - 1);
    List<Setting> pairs = series.stream().filter(setting -> setting.get("factor") != null).toList();
    double order = pairs.isEmpty() ? Double.NaN : pairs.get(pairs.size() - 1).number("order");
    boolean self = !pairs.isEmpty() && pairs.get(pairs.size() - 1).text("kind").equals("self");
    return List.of(
        series.stream().map(setting -> setting.text("qubits")).collect(Collectors.joining(" ")),
        total(series, "ok") + "/" + total(series, "runs"),
        finest.get("l1_mean_median") == null
            ? ""
            : Numbers.rounded(finest.number("l1_mean_median"), 3),
        pairs.stream()
            .map(setting -> twoDecimals(setting.number("factor")))
            .collect(Collectors.joining(" ")),
        Double.isNaN(order) ? "" : twoDecimals(order) + (self ? " (self)" : ""),
        2 * finest.number("ok") <= finest.number("runs") ? "breaks down" : verdict(order));
  }

  private static String verdict(double order) {
    if (Double.isNaN(order)) {
      return "cannot tell";
    }
    return order >= CONVERGES
        ? "converges"
        : order >= CONVERGES_SLOWLY ? "converges slowly" : "does not converge";
  }

  private static long total(List<Setting> series, String column) {
    return series.stream().mapToLong(setting -> (long) setting.number(column)).sum();
  }

  private static String twoDecimals(double value) {
    return String.format(Locale.ROOT, "%.2f", value).replace("-0.00", "0.00");
  }
}
