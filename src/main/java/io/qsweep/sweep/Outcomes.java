package io.qsweep.sweep;

import io.qsweep.search.RunOutcome;
import io.qsweep.search.Usage;
import io.qsweep.solver.Status;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.spark.util.CollectionAccumulator;

/**
 * Carries runs' outcomes from tasks to the searches, as bytes that any serializer takes. Unless
 * they are {@code listened} to, none are sent.
 */
record Outcomes(CollectionAccumulator<byte[]> byTask, boolean listened) implements Serializable {
  private static final int BYTES_A_RUN = Long.BYTES + 1 + 8 * Double.BYTES;
  private static final List<Status> STATUSES = List.of(Status.values());

  /** Call it once a task. */
  void send(Map<Long, RunOutcome> byRunId) {
    if (listened) {
      ByteBuffer out = ByteBuffer.allocate(BYTES_A_RUN * byRunId.size());
      byRunId.forEach(
          (id, run) ->
              out.putLong(id)
                  .put((byte) STATUSES.indexOf(run.status()))
                  .putDouble(run.l1Mean())
                  .putDouble(run.l1ToIdeal())
                  .putDouble(run.usage().totalShots())
                  .putDouble(run.usage().batches())
                  .putDouble(run.usage().qpuSeconds())
                  .putDouble(run.usage().qpuPrice())
                  .putDouble(run.l1OfIdeal())
                  .putDouble(run.relativeError()));
      byTask.add(out.array());
    }
  }

  /** Passes on all but the first so many tasks', and returns how many tasks have sent theirs. */
  int readFrom(int task, BiConsumer<Long, RunOutcome> listener) {
    List<byte[]> sent = byTask.value();
    for (byte[] bytes : sent.subList(task, sent.size())) {
      for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
        listener.accept(
            in.getLong(),
            new RunOutcome(
                STATUSES.get(in.get()),
                in.getDouble(),
                in.getDouble(),
                new Usage(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()),
                in.getDouble(),
                in.getDouble()));
      }
    }
    return sent.size();
  }
}
