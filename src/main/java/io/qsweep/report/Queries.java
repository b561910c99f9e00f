package io.qsweep.report;

import io.qsweep.input.TextFiles;
import io.qsweep.tables.JavaRows;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;

/** Runs the report's SQL files, each of which returns a bounded number of rows. */
record Queries(SparkSession spark) {

  List<Setting> rows(String file, int limit) {
    return run(TextFiles.resource(Queries.class, file), limit);
  }

  /** Runs a query for some settings, and gives each one's rows under its id. */
  Map<String, List<Setting>> bySetting(String file, List<Setting> settings) {
    // Only hexadecimal digits reach the query's text, whatever the tables hold.
    String ids =
        settings.stream()
            .map(setting -> "'" + setting.text("setting_id").replaceAll("[^0-9a-f]", "") + "'")
            .collect(Collectors.joining(", "));
    String query =
        TextFiles.resource(Queries.class, file).replace("${settings}", ids.isEmpty() ? "''" : ids);
    return run(query, 1_000_000).stream()
        .collect(Collectors.groupingBy(row -> row.text("setting_id")));
  }

  private List<Setting> run(String query, int limit) {
    return spark.sql(query).takeAsList(limit).stream()
        .map(row -> new Setting(JavaRows.named(row)))
        .toList();
  }
}
