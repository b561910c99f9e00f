package io.qsweep.tables;

import io.qsweep.qasm.OwnAnsatz;
import io.qsweep.solver.IdText;
import io.qsweep.solver.RunSpec;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * One name for each of the users' circuits in a folder, and one circuit for a name at each width.
 * The name joins the widths into a series, so a circuit that gets another name changes its series.
 */
final class AnsatzNames implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final String NAME = "ansatz";
  private static final String ID = "ansatz_id";
  private static final String SERIES = "series_id";

  private final HashMap<String, String> byId = new HashMap<>();

  /** The job's names win, and then the stored ones. A circuit that loses its name gets name~1. */
  AnsatzNames(Collection<OwnAnsatz> ofJob, Collection<RunState> stored) {
    Set<List<String>> taken = new HashSet<>();
    ofJob.forEach(own -> own.widths().forEach(width -> claim(width.id(), own.name(), taken)));
    // A search along qubits is stored under the id of all the widths.
    ofJob.forEach(own -> byId.putIfAbsent(own.id(), own.name()));
    stored.stream()
        .filter(run -> !run.ansatzId().isEmpty())
        // Those that were displaced before keep their numbers.
        .sorted(Comparator.comparing(run -> !run.ansatzName().contains("~")))
        .forEach(run -> claim(run.ansatzId(), run.ansatzName(), taken));
  }

  private void claim(String id, String name, Set<List<String>> taken) {
    String width = id.substring(0, id.indexOf('-') + 1);
    for (int earlier = 0; !byId.containsKey(id); earlier++) {
      String tried = earlier == 0 ? name : name + "~" + earlier;
      if (taken.add(List.of(tried, width))) {
        byId.put(id, tried);
      }
    }
  }

  boolean renames(RunState run) {
    return !run.ansatzName().equals(byId.getOrDefault(run.ansatzId(), run.ansatzName()));
  }

  long seriesOf(Scan.Run run) {
    return series(run.series(), run.state().ansatzName(), run.state().ansatzId());
  }

  /** Takes the rows of runs or of thresholds. */
  Dataset<Row> applyTo(Dataset<Row> rows) {
    if (byId.isEmpty()) {
      return rows;
    }
    Column name = functions.col(NAME);
    Column id = functions.col(ID);
    UDF3<String, String, String, String> series = this::seriesText;
    UDF2<String, String, @Nullable String> renamed = this::name;
    Dataset<Row> moved =
        List.of(rows.columns()).contains(SERIES)
            ? rows.withColumn(
                SERIES,
                functions.udf(series, DataTypes.StringType).apply(functions.col(SERIES), name, id))
            : rows;
    return moved.withColumn(NAME, functions.udf(renamed, DataTypes.StringType).apply(name, id));
  }

  /** Takes a row of runs. */
  void applyTo(@Nullable Object[] run) {
    if (run[Schemas.placeInRuns(ID)] instanceof String id) {
      int name = Schemas.placeInRuns(NAME);
      int series = Schemas.placeInRuns(SERIES);
      run[series] = seriesText(String.valueOf(run[series]), (String) run[name], id);
      run[name] = name((String) run[name], id);
    }
  }

  private @Nullable String name(@Nullable String stored, @Nullable String id) {
    return byId.getOrDefault(id, stored);
  }

  private String seriesText(String stored, @Nullable String name, @Nullable String id) {
    return HexFormat.of().toHexDigits(series(RunSpec.idNumber(stored), name, id));
  }

  private long series(long stored, @Nullable String name, @Nullable String id) {
    String now = byId.get(id);
    return name == null || now == null || now.equals(name)
        ? stored
        : IdText.withName(IdText.withName(stored, name), now);
  }
}
