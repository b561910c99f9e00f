package io.qsweep.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** Spreads work on a results folder's files over the cluster, and starts Spark only for that. */
public final class Tasks {
  /** What a task does. It and what it gives back must be serializable by Java. */
  public interface Work<T, R> extends Serializable {
    R call(ResultsFolder folder, T input) throws IOException;
  }

  /** A results folder as executors reach it, which need not have the driver's Hadoop settings. */
  public record Address(String root, Broadcast<SerializableConfiguration> hadoop)
      implements Serializable {
    public ResultsFolder open() throws IOException {
      return new ResultsFolder(new Path(root), hadoop.value().value());
    }
  }

  private static final long LEAST_BYTES_A_TASK = 4L << 20;

  /** Opening a file costs about as much as reading this. */
  private static final long BYTES_AN_OPENING = 64L << 10;

  // The driver reads so much in about the time that Spark takes to start.
  private static final long BYTES_A_START = 64L << 20;
  private static final int FILES_A_START = 20;

  private final Supplier<SparkSession> starter;
  private final ResultsFolder folder;
  private boolean started;
  private @Nullable Address address;

  /** {@code starter} is asked before each use, and must always give the same session. */
  public Tasks(Supplier<SparkSession> starter, ResultsFolder folder) {
    this.starter = starter;
    this.folder = folder;
  }

  public SparkSession spark() {
    started = true;
    return starter.get();
  }

  public ResultsFolder folder() {
    return folder;
  }

  public Address address() {
    if (address == null) {
      JavaSparkContext context = context();
      address =
          new Address(
              folder.root().toString(),
              context.broadcast(new SerializableConfiguration(context.hadoopConfiguration())));
    }
    return address;
  }

  /** The results, in the order of the inputs. The driver does what is too little for a task. */
  public <T, R> List<R> map(List<T> inputs, ToLongFunction<T> bytes, Work<T, R> work) {
    boolean beatsAStart = !started && inputs.size() <= FILES_A_START;
    if (weightOf(inputs, bytes) >= (beatsAStart ? BYTES_A_START : LEAST_BYTES_A_TASK)) {
      return collect(spread(inputs, bytes), (there, some) -> each(there, some, work));
    }
    try {
      return each(folder, inputs.iterator(), work);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T, R> List<R> each(ResultsFolder folder, Iterator<T> inputs, Work<T, R> work)
      throws IOException {
    List<R> results = new ArrayList<>();
    while (inputs.hasNext()) {
      results.add(work.call(folder, inputs.next()));
    }
    return results;
  }

  private static <T> long weightOf(List<T> inputs, ToLongFunction<T> bytes) {
    return inputs.stream().mapToLong(bytes).sum() + inputs.size() * BYTES_AN_OPENING;
  }

  private JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(spark().sparkContext());
  }

  /** The inputs in order, with work for every core if there is enough; at most a file's a task. */
  public <T> JavaRDD<T> spread(List<T> inputs, ToLongFunction<T> bytes) {
    ToLongFunction<T> weight = input -> bytes.applyAsLong(input) + BYTES_AN_OPENING;
    long total = weightOf(inputs, bytes);
    long busy = Math.min(context().defaultParallelism(), total / LEAST_BYTES_A_TASK);
    long wanted = Math.max(1 + total / Packing.FILE_BYTES, busy);
    Map<Long, List<T>> shares = new TreeMap<>();
    long before = 0;
    for (T input : inputs) {
      long middle = before + weight.applyAsLong(input) / 2;
      shares.computeIfAbsent(middle / (1 + total / wanted), unused -> new ArrayList<>()).add(input);
      before += weight.applyAsLong(input);
    }
    return context()
        .parallelize(shares.values().stream().map(Tasks::pack).toList(), Math.max(1, shares.size()))
        .flatMap(share -> Tasks.<T>unpack(share).iterator());
  }

  /** Does the work on each partition, and gives the results in order. */
  public <T, R> List<R> collect(JavaRDD<T> inputs, Work<Iterator<T>, List<R>> work) {
    Address there = address();
    // The starter's last chance to stop this job.
    spark();
    List<R> results = new ArrayList<>();
    inputs
        .mapPartitions(some -> List.of(pack(work.call(there.open(), some))).iterator())
        .collect()
        .forEach(packed -> results.addAll(unpack(packed)));
    return results;
  }

  /** As bytes, records pass through any serializer that the cluster has, registered or not. */
  private static byte[] pack(List<?> items) {
    return SerializationUtils.serialize(new ArrayList<>(items));
  }

  @SuppressWarnings("unchecked") // Only what pack made of the same type.
  private static <T> List<T> unpack(byte[] packed) {
    // Commons Lang would look for the classes among Spark's.
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(packed))) {
      return (List<T>) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
