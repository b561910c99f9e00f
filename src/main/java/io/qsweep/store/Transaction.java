package io.qsweep.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * One change to the tables. Until it is committed the old files and the journal are what counts, so
 * after a crash at any point the next one simply starts again. docs/storage.md lists the steps.
 */
public final class Transaction implements Closeable {
  /**
   * What happens to one table.
   *
   * @param pieces the staged files
   * @param rows how many rows those must have, known from what they were made of
   */
  public record Change(Table table, List<Part> removed, List<Part> pieces, long rows) {}

  /** A stalled writer can bring a dead file back, and it must still be known then. */
  private static final int REMEMBERED_DEAD = 200;

  private static final int CLAIM = 0;
  private static final int INTENT = 1;
  private static final int COMMIT = 2;

  private final ResultsFolder folder;
  private final Tasks tasks;
  private final FolderLock lock;
  private final String writer;
  private final Contents base;
  private final Cleanup cleanup;
  private final List<String> uncommitted = new ArrayList<>();

  /** Claims the folder, and then reads it. */
  public Transaction(Tasks tasks, FolderLock lock) throws IOException {
    this(tasks, lock, null);
  }

  /** For a damaged folder, which must still be as it was {@code surveyed}. */
  public static Transaction repairing(Tasks tasks, FolderLock lock, Contents surveyed)
      throws IOException {
    return new Transaction(tasks, lock, surveyed);
  }

  private Transaction(Tasks tasks, FolderLock lock, @Nullable Contents surveyed)
      throws IOException {
    this.folder = tasks.folder();
    this.tasks = tasks;
    this.lock = lock;
    writer = new Manifests(folder).nextWriter();
    lock.confirm();
    folder.markFormat();
    folder.storage().write(manifestFile(CLAIM), new byte[0]);
    base = surveyed == null ? Contents.of(folder) : Contents.asFound(folder);
    if (surveyed != null && !base.manifest.equals(surveyed.manifest)) {
      throw new FolderLock.Lost();
    }
    cleanup = new Cleanup(folder, writer);
    cleanup.freeAbandonedStaging();
  }

  /** What the change starts from. */
  public Contents base() {
    return base;
  }

  /** The folder for pieces, within the results folder. */
  public String staging() {
    return ResultsFolder.STAGING + "/" + writer;
  }

  /** Where a repair keeps what it takes out of use, starting with the manifests. */
  public SetAside setAside() throws IOException {
    SetAside aside = new SetAside(folder, writer);
    aside.copyManifests();
    return aside;
  }

  /** Replaces the removed files and the base's whole journal by the pieces. */
  public void commit(List<Change> changes) throws IOException {
    commit(base.parts(), changes, base.journal().stream().map(Contents.Pending::path).toList());
  }

  /** Makes the tables of the staying files and the pieces alone, and leaves the journal. */
  public void commitRepair(List<Part> staying, List<Change> changes) throws IOException {
    commit(staying, changes, List.of());
  }

  private void commit(List<Part> stored, List<Change> changes, List<String> journal)
      throws IOException {
    List<Part> pieces = changes.stream().flatMap(change -> change.pieces().stream()).toList();
    List<Part> staged = Packing.join(pieces, staging(), tasks);
    List<Part> added = new ArrayList<>();
    for (Part file : staged) {
      added.add(
          file.at(file.table().tableName() + "/part-" + writer + "-" + added.size() + ".parquet"));
    }
    List<Part> removed = changes.stream().flatMap(change -> change.removed().stream()).toList();
    List<Part> parts = keptWithChecksums(stored, removed);
    // A repair that is cut short must leave the folder's damage in sight.
    List<String> needed =
        Stream.concat(journal.stream(), base.manifest.needed().stream()).distinct().toList();
    lock.confirm();
    record(INTENT, new Manifest(base.manifest.parts(), deadWith(paths(added)), needed));
    for (int i = 0; i < added.size(); i++) {
      uncommitted.add(added.get(i).path());
      folder.storage().move(folder.path(staged.get(i).path()), folder.path(added.get(i).path()));
    }
    verify(changes, added);

    parts.addAll(added);
    List<String> replaced = Stream.concat(paths(removed).stream(), journal.stream()).toList();
    lock.confirm();
    // A write that fails may have landed all the same.
    uncommitted.clear();
    Manifests manifests = record(COMMIT, new Manifest(parts, deadWith(replaced), List.of()));
    cleanup.afterCommit(
        Stream.concat(replaced.stream(), base.remains.stream()).toList(), manifests);
  }

  /** Removes what this one wrote and did not commit. */
  @Override
  public void close() throws IOException {
    for (String path : uncommitted) {
      folder.storage().delete(folder.path(path));
    }
    folder.storage().delete(folder.path(staging()));
  }

  /** The files that stay. Those of an older format are audited, and get their checksums. */
  private List<Part> keptWithChecksums(List<Part> stored, List<Part> removed) {
    List<Part> kept = new ArrayList<>(stored);
    kept.removeAll(Set.copyOf(removed));
    List<Part> older = kept.stream().filter(part -> !part.hasChecksums()).toList();
    kept.removeIf(part -> !part.hasChecksums());
    kept.addAll(tasks.map(older, Part::bytes, Audit::remembered));
    return kept;
  }

  private void verify(List<Change> changes, List<Part> added) throws IOException {
    List<Long> counts = tasks.map(added, Part::bytes, ParquetFiles::readBack);
    for (Table table : Table.values()) {
      long expected =
          changes.stream().filter(change -> change.table() == table).mapToLong(Change::rows).sum();
      long found =
          IntStream.range(0, added.size())
              .filter(i -> added.get(i).table() == table)
              .mapToLong(counts::get)
              .sum();
      if (found != expected) {
        throw new IOException(
            "the new files of %s have %s rows, not %s, so nothing was replaced"
                .formatted(table.tableName(), found, expected));
      }
    }
  }

  /** Writes a manifest, and returns only if every later writer will build on it. */
  private Manifests record(int step, Manifest manifest) throws IOException {
    folder.storage().write(manifestFile(step), manifest.text());
    Manifests manifests = new Manifests(folder);
    if (!manifests.isLedBy(writer)) {
      throw new FolderLock.Lost();
    }
    if (!manifests.latest().equals(manifest)) {
      throw new IOException("the new manifest does not read back, so nothing was replaced");
    }
    return manifests;
  }

  private List<String> deadWith(List<String> newest) {
    Set<String> dead = new LinkedHashSet<>(newest);
    dead.addAll(base.remains);
    base.manifest.dead().stream()
        .filter(path -> !path.startsWith(ResultsFolder.JOURNAL))
        .limit(REMEMBERED_DEAD)
        .forEach(dead::add);
    return List.copyOf(dead);
  }

  private Path manifestFile(int step) {
    return folder.path(ResultsFolder.MANIFESTS + "/" + writer + "-" + step);
  }

  private static List<String> paths(List<Part> parts) {
    return parts.stream().map(Part::path).toList();
  }
}
