package io.qsweep.tables;

import io.qsweep.store.JournalEntry;
import io.qsweep.store.JournalFile;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Storage;
import io.qsweep.store.Table;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The finished runs that the tables have not absorbed yet. Retries and speculation can write a run
 * twice; one copy, from the newest sweep, is chosen here for all three tables.
 */
public final class Journal {
  private static final long BYTES_A_SCAN_TASK = 32L << 20;

  /** A journal file and which of its runs count. */
  public static final class Slice implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final long[] chosen;

    Slice(String path, BitSet chosen) {
      this.path = path;
      this.chosen = chosen.toLongArray();
    }
  }

  final List<String> fileNames = new ArrayList<>();
  final Map<Long, RunState> states = new HashMap<>();
  final long bytes;

  private final SparkSession spark;
  private final Broadcast<SerializableConfiguration> hadoop;
  private final List<Slice> slices = new ArrayList<>();

  Journal(
      SparkSession spark,
      ResultsFolder folder,
      Set<String> absorbed,
      Broadcast<SerializableConfiguration> hadoop)
      throws IOException {
    this.spark = spark;
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    this.hadoop = hadoop;
    List<String> paths = new ArrayList<>();
    long total = 0;
    for (FileStatus file : folder.storage().list(folder.journal())) {
      if (Storage.name(file).endsWith(".runs") && !absorbed.contains(Storage.name(file))) {
        fileNames.add(Storage.name(file));
        paths.add(file.getPath().toString());
        total += file.getLen();
      }
    }
    bytes = total;
    Collections.reverse(paths);
    if (!paths.isEmpty()) {
      int tasks =
          (int) Math.min(paths.size(), 1 + Math.max(bytes / BYTES_A_SCAN_TASK, paths.size() / 500));
      choose(
          paths,
          context.parallelize(paths, tasks).map(path -> Scan.of(read(path, hadoop))).collect());
    }
  }

  boolean isEmpty() {
    return states.isEmpty();
  }

  /** The journal's rows of a measured table. */
  Dataset<Row> rows(Table table, int partitions) {
    JavaRDD<Row> rows = chosen(partitions).flatMap(entry -> Schemas.rows(table, entry).iterator());
    return Schemas.asStored(table, spark.createDataFrame(rows, Schemas.ofRows(table)));
  }

  Dataset<Row> runIds(int partitions) {
    return spark.createDataFrame(
        chosen(partitions).map(entry -> RowFactory.create(entry.runId())),
        new StructType().add("run_id", DataTypes.StringType));
  }

  private void choose(List<String> newestFirst, List<Scan> scans) {
    for (int file = 0; file < scans.size(); file++) {
      long[] ids = scans.get(file).ids;
      List<RunState> found = scans.get(file).states();
      BitSet chosen = new BitSet();
      for (int i = 0; i < ids.length; i++) {
        chosen.set(i, states.putIfAbsent(ids[i], found.get(i)) == null);
      }
      slices.add(new Slice(newestFirst.get(file), chosen));
    }
  }

  private JavaRDD<JournalEntry> chosen(int partitions) {
    Broadcast<SerializableConfiguration> shared = hadoop;
    return JavaSparkContext.fromSparkContext(spark.sparkContext())
        .parallelize(slices, partitions)
        .flatMap(slice -> read(slice, shared));
  }

  private static Iterator<JournalEntry> read(
      Slice slice, Broadcast<SerializableConfiguration> hadoop) throws IOException {
    List<JournalEntry> entries = read(slice.path, hadoop);
    return BitSet.valueOf(slice.chosen).stream().mapToObj(entries::get).iterator();
  }

  private static List<JournalEntry> read(
      String location, Broadcast<SerializableConfiguration> hadoop) throws IOException {
    Path path = new Path(location);
    return JournalFile.entries(
        new Storage(path, hadoop.value().value()).read(path, Integer.MAX_VALUE));
  }
}
