package io.qsweep.tables;

import io.qsweep.store.Packing;
import io.qsweep.store.Part;
import io.qsweep.store.Table;
import io.qsweep.store.Tasks;
import io.qsweep.store.Transaction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** One table during an update: the stored files that stay, and the pieces that join them. */
final class Draft {
  private final Table table;
  private final Views views;
  private final Tasks tasks;
  private final PieceWriter.Target target;
  private final List<Part> kept;
  private final List<Part> removed = new ArrayList<>();
  private final List<Part> pieces = new ArrayList<>();
  private long expectedRows;

  Draft(Table table, List<Part> stored, Views views, PieceWriter.Target target) {
    this.table = table;
    this.views = views;
    tasks = views.tasks();
    this.target = target;
    kept = new ArrayList<>(stored);
  }

  void dropAll() {
    removed.addAll(kept);
    kept.clear();
  }

  /**
   * Writes the files that hold the selected rows again without them. With those go the {@code
   * outdated} files, any in an earlier layout, and small ones that have piled up.
   *
   * @param amend is applied to the rows that are written again
   */
  void drop(Selection dropped, Collection<Part> outdated, UnaryOperator<Dataset<Row>> amend)
      throws IOException {
    Set<Part> due = new HashSet<>(outdated);
    due.addAll(Packing.toCompact(kept));
    String layout = Schemas.layout(table);
    kept.stream().filter(file -> !file.layout().equals(layout)).forEach(due::add);
    List<Part> rewritten = new ArrayList<>();
    long rows = 0;
    for (Map.Entry<Part, Selection.Count> file : counts(dropped).entrySet()) {
      Selection.Count count = file.getValue();
      if (count.selected() > 0 || due.contains(file.getKey())) {
        removed.add(file.getKey());
        rows += count.rows() - count.selected();
        if (count.selected() < count.rows()) {
          rewritten.add(file.getKey());
        }
      }
    }
    kept.removeAll(Set.copyOf(removed));
    if (!rewritten.isEmpty()) {
      views.fit(rewritten, 0);
      add(stage(amend.apply(dropped.removedFrom(views.read(table, rewritten)))), rows);
    }
  }

  /** Takes this table's among some pieces, which are to have so many rows. */
  void add(List<Part> staged, long rows) {
    staged.stream().filter(piece -> piece.table() == table).forEach(pieces::add);
    expectedRows += rows;
  }

  /** Makes the selected rows this table's view, and returns the files that it reads. */
  List<Part> register(Selection selection) {
    List<Part> files = new ArrayList<>(selection.isEmpty() ? List.of() : pieces);
    if (selection.mayBeStored()) {
      counts(selection).entrySet().stream()
          .filter(file -> file.getValue().selected() > 0)
          .forEach(file -> files.add(file.getKey()));
    }
    Views.register(table, selection.in(views.read(table, files)));
    return files;
  }

  /** Writes a piece for each partition. */
  List<Part> stage(Dataset<Row> rows) {
    if (!rows.schema().catalogString().equals(Schemas.stored(table).catalogString())) {
      throw new IllegalStateException(rows.schema() + " is not the schema of " + table);
    }
    Table shared = table;
    PieceWriter.Target there = target;
    return tasks.collect(
        rows.queryExecution().toRdd().toJavaRDD(),
        (folder, some) -> {
          try (PieceWriter writer = new PieceWriter(folder, shared, there)) {
            while (some.hasNext()) {
              writer.write(some.next());
            }
            return writer.finish();
          }
        });
  }

  /** Writes rows that the driver has. */
  void add(List<@Nullable Object[]> rows) throws IOException {
    try (PieceWriter writer = new PieceWriter(tasks.folder(), table, target)) {
      for (@Nullable Object[] row : rows) {
        writer.write(RowEncoding.row(row));
      }
      add(writer.finish(), rows.size());
    }
  }

  Transaction.Change change() throws IOException {
    if (kept.isEmpty() && pieces.isEmpty()) {
      // Other readers learn the columns from a file.
      try (PieceWriter writer = new PieceWriter(tasks.folder(), table, target)) {
        pieces.add(writer.finishEvenIfEmpty());
      }
    }
    return new Transaction.Change(table, removed, pieces, expectedRows);
  }

  /** Of each file that stays. One is read only if the manifest cannot tell. */
  private Map<Part, Selection.Count> counts(Selection selection) {
    Map<Part, Selection.Count> counts = new LinkedHashMap<>();
    kept.forEach(file -> counts.put(file, new Selection.Count(file.rows(), 0)));
    List<Part> unknown =
        kept.stream()
            .filter(file -> selection.mayBeStored() || file.rows() == Part.UNCOUNTED)
            .toList();
    Iterator<Selection.Count> found =
        tasks.map(unknown, Part::bytes, selection::countIn).iterator();
    unknown.forEach(file -> counts.put(file, found.next()));
    return counts;
  }
}
