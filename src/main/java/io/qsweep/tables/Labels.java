package io.qsweep.tables;

import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.qasm.OwnAnsatz;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * One label for each optimizer setting in a folder, and its {@link AnsatzNames}. A label is no part
 * of a run's identity, so a later job can rename a setting, or give an old label to another one.
 */
final class Labels implements Serializable {
  private static final long serialVersionUID = 1L;

  final AnsatzNames ansatzes;
  private final HashMap<List<String>, String> bySetting = new HashMap<>();

  /** The job's labels win, and then the stored ones in their order. */
  Labels(
      Collection<OptimizerSpec> ofJob,
      Collection<OwnAnsatz> ownOfJob,
      Collection<RunState> stored) {
    ansatzes = new AnsatzNames(ownOfJob, stored);
    for (OptimizerSpec spec : ofJob) {
      bySetting.put(List.of(spec.name(), spec.optionsJson()), spec.label());
    }
    for (RunState run : stored) {
      if (!run.optimizerName().isEmpty()) {
        List<String> setting = List.of(run.optimizerName(), run.optimizerOptions());
        bySetting.computeIfAbsent(setting, unused -> unusedLabel(run));
      }
    }
  }

  /** Null for a run with no optimizer. */
  @Nullable String of(@Nullable String optimizerName, @Nullable String options) {
    return bySetting.get(Arrays.asList(optimizerName, options));
  }

  boolean renames(RunState run) {
    return ansatzes.renames(run)
        || (!run.optimizerName().isEmpty()
            && !run.label().equals(of(run.optimizerName(), run.optimizerOptions())));
  }

  Dataset<Row> applyTo(Dataset<Row> runs) {
    UDF2<String, String, @Nullable String> label = this::of;
    Column[] setting = {functions.col("optimizer_name"), functions.col("optimizer_options")};
    return ansatzes
        .applyTo(runs)
        .withColumn("optimizer", functions.udf(label, DataTypes.StringType).apply(setting));
  }

  private String unusedLabel(RunState run) {
    if (!bySetting.containsValue(run.label())) {
      return run.label();
    }
    String full = OptimizerSpec.fullLabel(run.optimizerName(), run.optimizerOptions());
    return bySetting.containsValue(full) ? full + "(defaults)" : full;
  }
}
