package io.qsweep.sweep;

import io.qsweep.search.RunOutcome;
import io.qsweep.search.Usage;
import io.qsweep.solver.Status;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.spark.util.CollectionAccumulator;

/**
 * Carries runs' outcomes from tasks to the searches, as bytes that any serializer takes. Unless
 * they are {@code listened} to, none are sent.
 */
record Outcomes(CollectionAccumulator<byte[]> byTask, boolean listened) implements Serializable {
  private static final int BYTES_A_RUN = Long.BYTES + 2 + 8 * Double.BYTES;
  private static final List<Status> STATUSES = List.of(Status.values());

  /** Call it once a task. */
  void send(Map<Long, RunOutcome> byRunId) {
    if (listened) {
      int ofObservables =
          byRunId.values().stream()
              .flatMap(run -> run.observables().keySet().stream())
              .mapToInt(name -> 1 + Character.BYTES * name.length() + Double.BYTES)
              .sum();
      ByteBuffer out = ByteBuffer.allocate(BYTES_A_RUN * byRunId.size() + ofObservables);
      byRunId.forEach(
          (id, run) -> {
            out.putLong(id)
                .put((byte) STATUSES.indexOf(run.status()))
                .putDouble(run.l1Mean())
                .putDouble(run.l1ToIdeal())
                .putDouble(run.usage().totalShots())
                .putDouble(run.usage().batches())
                .putDouble(run.usage().qpuSeconds())
                .putDouble(run.usage().qpuPrice())
                .putDouble(run.l1OfIdeal())
                .putDouble(run.relativeError());
            write(run.observables(), out);
          });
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
                in.getDouble(),
                readObservables(in)));
      }
    }
    return sent.size();
  }

  /** Their number and the length of a name each fit in a byte. */
  private static void write(Map<String, Double> observables, ByteBuffer out) {
    out.put((byte) observables.size());
    observables.forEach(
        (name, value) -> {
          out.put((byte) name.length());
          name.chars().forEach(letter -> out.putChar((char) letter));
          out.putDouble(value);
        });
  }

  private static Map<String, Double> readObservables(ByteBuffer in) {
    Map<String, Double> observables = new HashMap<>();
    for (int left = in.get(); left > 0; left--) {
      StringBuilder name = new StringBuilder();
      for (int letters = in.get(); letters > 0; letters--) {
        name.append(in.getChar());
      }
      observables.put(name.toString(), in.getDouble());
    }
    return Map.copyOf(observables);
  }
}
