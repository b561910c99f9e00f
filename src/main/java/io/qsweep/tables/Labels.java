package io.qsweep.tables;

import io.qsweep.optimizer.OptimizerSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/**
 * One label for each optimizer setting in a folder. A label is no part of a run's identity, so a
 * later job can rename a setting, or give an old label to another one.
 */
final class Labels {
  private final Map<List<String>, String> bySetting = new LinkedHashMap<>();
  private boolean changesStoredRows;

  /** The job's labels win, and then the stored ones in their order. */
  Labels(Collection<OptimizerSpec> ofJob, Collection<RunState> stored) {
    for (OptimizerSpec spec : ofJob) {
      bySetting.put(List.of(spec.name(), spec.optionsJson()), spec.label());
    }
    for (RunState run : stored) {
      if (run.optimizerName().isEmpty()) {
        continue;
      }
      List<String> setting = List.of(run.optimizerName(), run.optimizerOptions());
      if (!bySetting.containsKey(setting)) {
        bySetting.put(setting, unusedLabel(run));
      }
      changesStoredRows |= !run.label().equals(bySetting.get(setting));
    }
  }

  boolean changesStoredRows() {
    return changesStoredRows;
  }

  Dataset<Row> applyTo(Dataset<Row> runs) {
    if (!changesStoredRows) {
      return runs;
    }
    List<Column> pairs = new ArrayList<>();
    bySetting.forEach(
        (setting, label) -> {
          pairs.add(functions.lit(String.join("", setting)));
          pairs.add(functions.lit(label));
        });
    Column setting =
        functions.concat(functions.col("optimizer_name"), functions.col("optimizer_options"));
    return runs.withColumn(
        "optimizer", functions.element_at(functions.map(pairs.toArray(new Column[0])), setting));
  }

  private String unusedLabel(RunState run) {
    if (!bySetting.containsValue(run.label())) {
      return run.label();
    }
    String full = OptimizerSpec.fullLabel(run.optimizerName(), run.optimizerOptions());
    return bySetting.containsValue(full) ? full + "(defaults)" : full;
  }
}
