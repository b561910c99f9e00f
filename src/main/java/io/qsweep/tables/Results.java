package io.qsweep.tables;

import io.qsweep.input.Causes;
import io.qsweep.input.InvalidInputException;
import io.qsweep.search.RunOutcome;
import io.qsweep.store.Contents;
import io.qsweep.store.DamagedFileException;
import io.qsweep.store.ParquetRecords;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import io.qsweep.store.Tasks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** A folder's results at one moment: its tables, with the journal's runs on top. Read-only. */
public final class Results {
  final Contents contents;
  final Views views;
  private final Tasks tasks;
  private final LongPredicate counts;

  /** Until it is needed this is an earlier moment's, or none. */
  private @Nullable RunIndex index;

  private boolean indexed;

  /** Asks for Spark only once something needs it. */
  public Results(Supplier<SparkSession> spark, ResultsFolder folder) throws IOException {
    this(Contents.of(folder), new Tasks(spark, folder), id -> true);
  }

  /** Of the runs in the files, only those that {@code counts} are said to have finished. */
  Results(Contents contents, Tasks tasks, LongPredicate counts) {
    this.counts = counts;
    this.contents = contents;
    this.views = new Views(tasks);
    this.tasks = tasks;
  }

  public SparkSession spark() {
    return tasks.spark();
  }

  public Tasks tasks() {
    return tasks;
  }

  /** The same folder as it is now. */
  public Results refreshed() throws IOException {
    return at(Contents.of(tasks.folder()));
  }

  /** The state of a finished run, or null. */
  public @Nullable RunState stateOf(long runId) {
    Scan.Run run = run(runId);
    return run == null ? null : run.state();
  }

  /** The outcome of a finished run, or null. */
  public @Nullable RunOutcome outcomeOf(long runId) {
    Scan.Run run = run(runId);
    return run == null ? null : run.outcome();
  }

  /** What a user should know of the folder. */
  public List<String> warnings() {
    return contents.hasLostAFile(Table.THRESHOLDS)
        ? List.of(
            "thresholds has lost a file; run each job that has a find again, which repeats no run")
        : List.of();
  }

  /** Whether the tables are whole, and hold every finished run. */
  public boolean isTabled() {
    return contents.journal().isEmpty() && Table.DERIVED.stream().allMatch(contents::isWhole);
  }

  /** One table's files alone, for a query that reads nothing else. */
  public Dataset<Row> stored(Table table) {
    views.fit(parts(table), 0);
    return views.read(table, parts(table));
  }

  /** The summary's rows if there are at most so many, and they need no query; otherwise null. */
  public @Nullable List<Map<String, @Nullable Object>> smallSummary(int most) throws IOException {
    List<Part> files = parts(Table.SUMMARY);
    if (Part.rowsOf(files) > most || !Schemas.haveLayoutOf(Table.SUMMARY, files)) {
      return null;
    }
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (Part file : files) {
      rows.addAll(ParquetRecords.read(tasks.folder(), file));
    }
    return rows;
  }

  /** A table's files in a session of the user's, whose settings stay as they are. */
  public Dataset<Row> storedIn(SparkSession other, Table table) {
    return Views.rows(other, tasks.folder(), table, parts(table));
  }

  /** Gives such a session the documented functions, and a view of each table's files. */
  public void registerViewsIn(SparkSession other) {
    SqlFunctions.registerDocumented(other);
    for (Table table : Table.values()) {
      Views.register(table, storedIn(other, table));
    }
  }

  /** Makes each table a view. Unless the folder {@link #isTabled}, the derived ones are queries. */
  public void registerViews() {
    SqlFunctions.registerAll(spark());
    views.fit(
        contents.parts(), contents.journal().stream().mapToLong(Contents.Pending::bytes).sum());
    if (isTabled()) {
      for (Table table : Table.values()) {
        Views.register(table, views.read(table, parts(table)));
      }
      return;
    }
    Labels labels = new Labels(List.of(), List.of(), index().distinctStates());
    Journal journal = new Journal(index().slices, labels, tasks);
    Selection replaced = index().replacedRuns();
    for (Table table : Table.MEASURED) {
      Dataset<Row> rows = replaced.removedFrom(views.read(table, parts(table)));
      Views.register(
          table,
          (table == Table.RUNS ? labels.applyTo(rows) : rows).union(journal.rows(spark(), table)));
    }
    Views.register(
        Table.THRESHOLDS, labels.applyTo(views.read(Table.THRESHOLDS, parts(Table.THRESHOLDS))));
    Resolutions resolutions = new Resolutions(index().all(), labels.ansatzes);
    for (Table table : Table.DERIVED) {
      Views.register(table, DerivedTables.query(spark(), table, resolutions));
    }
  }

  /**
   * After {@link #registerViews}: leaves them as if the folder had only the runs that meet a
   * condition.
   */
  public void narrowViews(String condition) {
    new Narrowing(spark()).to(condition);
  }

  /**
   * Throws what lies behind the failure of a user's SQL, if that is the SQL itself or a damaged
   * file.
   */
  public static void throwIfQueryIsFaulty(Exception failure, String what) {
    DamagedFileException.throwIfBehind(failure);
    for (Throwable cause : Causes.chain(failure)) {
      // SQL states 21 and 22 are faults in values, such as a division by zero; P0 is raise_error.
      if (cause instanceof AnalysisException
          || (cause instanceof SparkThrowable spark
              && String.valueOf(spark.getSqlState()).matches("(21|22|42|P0).*"))) {
        throw new InvalidInputException(
            "%s: %s docs/tables.md lists the columns.".formatted(what, Causes.firstLine(cause)));
      }
    }
  }

  /** Whether the table is whole, and in its present layout. */
  boolean isUpToDate(Table table) {
    return contents.isWhole(table) && Schemas.haveLayoutOf(table, parts(table));
  }

  /** None of a table that has lost one. */
  List<Part> parts(Table table) {
    return contents.hasLostAFile(table) ? List.of() : contents.parts(table);
  }

  Results at(Contents later) {
    Results results = new Results(later, tasks, counts);
    results.index = index;
    results.indexed = indexed && later.hasSameFilesAs(contents);
    return results;
  }

  RunIndex index() {
    if (index == null || !indexed) {
      try {
        index = new RunIndex(contents, tasks, index);
      } catch (Exception e) {
        DamagedFileException.throwIfBehind(e);
        throw e;
      }
      indexed = true;
    }
    return index;
  }

  private Scan.@Nullable Run run(long runId) {
    return counts.test(runId) ? index().run(runId) : null;
  }
}
