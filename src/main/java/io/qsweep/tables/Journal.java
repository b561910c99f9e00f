package io.qsweep.tables;

import io.qsweep.observable.Observation;
import io.qsweep.solver.Snapshot;
import io.qsweep.store.Contents;
import io.qsweep.store.JournalEntry;
import io.qsweep.store.JournalFile;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import io.qsweep.store.Tasks;
import io.qsweep.trace.TraceRow;
import java.io.IOException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The finished runs that the tables have not absorbed yet, as rows. */
record Journal(List<Slice> slices, Labels labels, Tasks tasks) {
  private static final int LABEL = Schemas.placeInRuns("optimizer");
  private static final int OPTIMIZER = Schemas.placeInRuns("optimizer_name");
  private static final int OPTIONS = Schemas.placeInRuns("optimizer_options");

  /** A journal file and which of its runs count. */
  record Slice(Contents.Pending file, BitSet chosen) implements Serializable {
    List<JournalEntry> read(ResultsFolder folder) throws IOException {
      return chosen.stream().mapToObj(JournalFile.read(folder, file)::get).toList();
    }
  }

  /** The journal's rows of a measured table. */
  Dataset<Row> rows(SparkSession spark, Table table) {
    Tasks.Address address = tasks.address();
    Labels shared = labels;
    JavaRDD<JournalEntry> entries =
        spread().flatMap(slice -> slice.read(address.open()).iterator());
    return Schemas.asTable(spark, table, entries.flatMap(entry -> values(table, entry, shared)));
  }

  /** Writes all the measured tables' pieces in one reading. */
  List<Part> stage(PieceWriter.Target target) {
    Labels shared = labels;
    return slices.isEmpty()
        ? List.of()
        : tasks.collect(spread(), (folder, some) -> write(folder, some, shared, target));
  }

  private JavaRDD<Slice> spread() {
    return tasks.spread(slices, slice -> slice.file().bytes());
  }

  private static List<Part> write(
      ResultsFolder folder, Iterator<Slice> slices, Labels labels, PieceWriter.Target target)
      throws IOException {
    try (PieceWriter runs = new PieceWriter(folder, Table.RUNS, target);
        PieceWriter errors = new PieceWriter(folder, Table.ERRORS, target);
        PieceWriter fields = new PieceWriter(folder, Table.FIELDS, target);
        PieceWriter traces = new PieceWriter(folder, Table.TRACES, target);
        PieceWriter observables = new PieceWriter(folder, Table.OBSERVABLES, target)) {
      while (slices.hasNext()) {
        for (JournalEntry entry : slices.next().read(folder)) {
          runs.write(RowEncoding.row(labelled(entry, labels)));
          String runId = entry.runId();
          for (Iterator<Snapshot> each = entry.snapshots(); each.hasNext(); ) {
            Snapshot at = each.next();
            errors.write(RowEncoding.row(Schemas.values(Table.ERRORS, runId, at)));
            fields.write(RowEncoding.row(Schemas.values(Table.FIELDS, runId, at)));
          }
          for (Observation row : entry.observations()) {
            observables.write(RowEncoding.row(Schemas.values(runId, row)));
          }
          for (TraceRow call : entry.trace()) {
            traces.write(RowEncoding.row(Schemas.values(runId, call)));
          }
        }
      }
      return Stream.of(
              runs.finish(),
              errors.finish(),
              fields.finish(),
              traces.finish(),
              observables.finish())
          .flatMap(List::stream)
          .toList();
    }
  }

  private static Iterator<@Nullable Object[]> values(
      Table table, JournalEntry entry, Labels labels) {
    if (table == Table.RUNS) {
      return Collections.singleton(labelled(entry, labels)).iterator();
    }
    if (table == Table.TRACES) {
      return entry.trace().stream().map(call -> Schemas.values(entry.runId(), call)).iterator();
    }
    if (table == Table.OBSERVABLES) {
      return entry.observations().stream()
          .map(row -> Schemas.values(entry.runId(), row))
          .iterator();
    }
    Iterable<Snapshot> snapshots = entry::snapshots;
    return StreamSupport.stream(snapshots.spliterator(), false)
        .map(at -> Schemas.values(table, entry.runId(), at))
        .iterator();
  }

  private static @Nullable Object[] labelled(JournalEntry entry, Labels labels) {
    @Nullable Object[] values = entry.columns();
    LaterAxes.fillIn(values);
    values[LABEL] = labels.of((String) values[OPTIMIZER], (String) values[OPTIONS]);
    labels.ansatzes.applyTo(values);
    return values;
  }
}
