package io.qsweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The report's tables, other than the opening one. */
record Listings(Queries queries) {
  static final int MOST_ROWS = 100;

  /** Such as "120 runs: 118 ok, 2 diverged." */
  String statuses() {
    List<Setting> counts = queries.rows("statuses.sql", MOST_ROWS);
    long total = counts.stream().mapToLong(count -> (long) count.number("runs")).sum();
    return counts.stream()
        .map(count -> count.get("runs") + " " + count.text("status"))
        .collect(Collectors.joining(", ", total + (total == 0 ? " runs" : " runs: "), "."));
  }

  Listing shotsToTarget() {
    List<Setting> found = queries.rows("shots-to-target.sql", MOST_ROWS + 1);
    Map<String, List<Setting>> settings = queries.bySetting("settings.sql", found);
    List<String> axes = new ArrayList<>(List.of("equation"));
    axes.addAll(
        Setting.varying(
            settings.values().stream().flatMap(List::stream).toList(),
            Setting.axesBut("cutoff", "optimizer", "cost", "shots")));
    axes.addAll(List.of("optimizer", "cost"));
    if (Setting.distinct(found, "cutoff") > 0) {
      axes.add("cutoff");
    }
    List<List<String>> rows = new ArrayList<>();
    for (Setting row : found) {
      Setting setting = Objects.requireNonNull(settings.get(row.text("setting_id"))).get(0);
      List<String> cells = new ArrayList<>(axes.stream().map(setting::text).toList());
      boolean reached = row.get("total_shots") != null;
      cells.add(reached ? row.rounded("total_shots", 2) : "not reached");
      cells.add(reached ? row.text("shots") : "tried up to " + row.text("most_shots_tried"));
      rows.add(cells);
    }
    axes.addAll(List.of("total shots", "shots a circuit"));
    return limited(axes, rows, "jobs/queries/shots-to-target.sql gives them all.");
  }

  Listing unfinished() {
    List<String> columns = List.of("status", "runs", "message", "settings");
    List<List<String>> rows =
        queries.rows("unfinished.sql", MOST_ROWS + 1).stream()
            .map(row -> columns.stream().map(row::text).toList())
            .toList();
    return limited(
        List.of("status", "seeds", "reason, for one of them", "its settings"),
        rows,
        "the runs table has them all.");
  }

  private static Listing limited(List<String> header, List<List<String>> rows, String where) {
    return rows.size() <= MOST_ROWS
        ? new Listing(header, rows, "")
        : new Listing(
            header,
            rows.subList(0, MOST_ROWS),
            "These are the first " + MOST_ROWS + " rows; " + where);
  }
}
