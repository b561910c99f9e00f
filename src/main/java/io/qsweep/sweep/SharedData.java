package io.qsweep.sweep;

import io.qsweep.data.DataTable;
import io.qsweep.job.Job;
import io.qsweep.threads.SharedCache;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A job's data by its id. Spark sends each table once to an executor that needs it. */
record SharedData(Map<String, Broadcast<byte[]>> byId)
    implements Function<String, DataTable>, Serializable {
  static final SharedData NONE = new SharedData(Map.of());

  private static final SharedCache<DataTable> DECODED =
      new SharedCache<>(128L << 20, table -> 2L * Double.BYTES * table.rows());

  static SharedData of(Job job, JavaSparkContext context) {
    Map<String, Broadcast<byte[]>> byId = new HashMap<>();
    job.data()
        .values()
        .forEach(
            table -> byId.computeIfAbsent(table.id(), id -> context.broadcast(table.toBytes())));
    return new SharedData(byId);
  }

  @Override
  public DataTable apply(String id) {
    return DECODED.get(
        id, () -> DataTable.fromBytes(Objects.requireNonNull(byId.get(id), id).value()));
  }
}
