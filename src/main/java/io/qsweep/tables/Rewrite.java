package io.qsweep.tables;

import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.store.FolderLock;
import io.qsweep.store.Manifest;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Storage;
import io.qsweep.store.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Moves the journal's runs into the tables, as a new generation that is staged and committed. */
public final class Rewrite {
  private static final long BYTES_A_FILE = 256L << 20;

  private final Results results;
  private final ResultsFolder folder;
  private final int files;
  private final Map<Table, CompletableFuture<Void>> writes = new EnumMap<>(Table.class);

  private Rewrite(Results results) {
    this.results = results;
    this.folder = results.folder;
    this.files = (int) (1 + results.bytes() / BYTES_A_FILE);
  }

  /** Finishes or discards a rewrite that a crash cut short. The caller holds the lock. */
  public static void recover(ResultsFolder folder) throws IOException {
    Manifest.latest(folder).publish(folder);
  }

  /** Brings the tables up to date, under the job's optimizer labels, and returns the summary. */
  public static Dataset<Row> update(
      Results results, Collection<OptimizerSpec> optimizers, FolderLock lock) throws IOException {
    Labels labels = results.labels(optimizers);
    if (results.isTabled() && !labels.changesStoredRows()) {
      return results.read(Table.SUMMARY, results.manifest.locate(results.folder, Table.SUMMARY));
    }
    lock.confirm();
    Manifest manifest = stage(results, labels);
    lock.confirm();
    manifest.commit(results.folder);
    manifest.publish(results.folder);
    return results.isSmall()
        ? results.spark.table(Table.SUMMARY.tableName())
        : results.read(Table.SUMMARY, manifest.locate(results.folder, Table.SUMMARY));
  }

  /**
   * Writes the next generation's files, which count for nothing until the manifest is committed.
   */
  static Manifest stage(Results results, Labels labels) throws IOException {
    Rewrite rewrite = new Rewrite(results);
    for (Table table : Table.MEASURED) {
      rewrite.startWriting(table, results.measured(table, labels, rewrite.files));
    }
    DerivedTables.registerFunctions(results.spark);
    for (Table table : Table.DERIVED) {
      if (results.isSmall()) {
        // Planning takes longer than such a write, so the two overlap and the rows stay in memory.
        rewrite.startWriting(
            table, DerivedTables.query(results.spark, table).localCheckpoint(false));
      } else {
        rewrite.viewWrittenFiles();
        rewrite.startWriting(table, DerivedTables.query(results.spark, table));
      }
    }
    List<Manifest.Part> parts = new ArrayList<>();
    for (Table table : Table.values()) {
      for (FileStatus file : rewrite.writtenFiles(table)) {
        results.folder.storage().sync(file.getPath());
        parts.add(new Manifest.Part(table.tableName(), Storage.name(file), file.getLen()));
      }
    }
    return new Manifest(
        results.manifest.generation() + 1, parts, Set.copyOf(results.journal.fileNames));
  }

  private void startWriting(Table table, Dataset<Row> rows) {
    Runnable write = () -> rows.coalesce(files).write().parquet(staged(table).toString());
    writes.put(table, CompletableFuture.runAsync(write, work -> new Thread(work).start()));
    results.registerView(table, rows);
  }

  /** Reading a few columns back is quicker than computing a large table again. */
  private void viewWrittenFiles() throws IOException {
    for (Table table : writes.keySet()) {
      List<String> paths =
          writtenFiles(table).stream().map(file -> file.getPath().toString()).toList();
      results.registerView(table, results.read(table, paths));
    }
  }

  private List<FileStatus> writtenFiles(Table table) throws IOException {
    try {
      CompletableFuture.allOf(writes.values().toArray(new CompletableFuture<?>[0])).join();
    } catch (CompletionException e) {
      throw new IOException("cannot write the tables", e);
    }
    return folder.storage().list(staged(table)).stream().filter(Manifest::isPart).toList();
  }

  private Path staged(Table table) {
    return new Path(folder.staging(), table.tableName());
  }
}
