package io.qsweep.store;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;

/** The files that count in a results folder at one moment, checked against its manifest. */
public final class Contents {
  /** A journal file that the tables have not absorbed, as far as it had been written. */
  public record Pending(String path, long bytes) implements Serializable {}

  final Manifest manifest;

  /** The dead files that are still there. */
  final List<String> remains = new ArrayList<>();

  private final ResultsFolder folder;
  private final Manifests manifests;
  private final List<Pending> journal = new ArrayList<>();
  private final Set<Table> damaged = EnumSet.noneOf(Table.class);

  private Contents(ResultsFolder folder, Manifests manifests) throws IOException {
    this.folder = folder;
    this.manifests = manifests;
    manifest = manifests.latest();
    Map<String, Long> found = sizesOfFiles(folder);
    for (Part part : manifest.parts()) {
      Long bytes = found.remove(part.path());
      if ((bytes != null ? bytes : sizeOfUnlisted(part)) != part.bytes()) {
        damaged.add(part.table());
        if (Table.MEASURED.contains(part.table())) {
          throw mismatch(part.path() + " is missing or cut short");
        }
      }
    }
    for (String path : manifest.needed()) {
      if (!found.containsKey(path)) {
        throw mismatch(path + " is missing");
      }
    }
    manifest.dead().stream().filter(path -> found.remove(path) != null).forEach(remains::add);
    for (Map.Entry<String, Long> file : found.entrySet()) {
      if (!file.getKey().startsWith(ResultsFolder.JOURNAL)) {
        throw mismatch(file.getKey() + " is not in it");
      }
      journal.add(new Pending(file.getKey(), file.getValue()));
    }
  }

  /**
   * Changes nothing, and needs no lock.
   *
   * @throws InvalidInputException if the folder does not match its manifest
   */
  public static Contents of(ResultsFolder folder) throws IOException {
    // A commit meanwhile can make anything look wrong, but it shows in the manifests.
    while (true) {
      Manifests manifests = new Manifests(folder);
      try {
        Contents contents = new Contents(folder, manifests);
        if (manifests.isSameAs(new Manifests(folder))) {
          return contents;
        }
      } catch (FileNotFoundException | InvalidInputException e) {
        if (manifests.isSameAs(new Manifests(folder))) {
          throw e;
        }
      }
    }
  }

  public List<Part> parts() {
    return Collections.unmodifiableList(manifest.parts());
  }

  public List<Part> parts(Table table) {
    return manifest.parts().stream().filter(part -> part.table() == table).toList();
  }

  /** The oldest sweep's files first. */
  public List<Pending> journal() {
    return Collections.unmodifiableList(journal);
  }

  /** Whether the table has been written, and has lost no file. A measured one cannot have. */
  public boolean isWhole(Table table) {
    return !parts(table).isEmpty() && !damaged.contains(table);
  }

  public boolean hasLostAFile(Table table) {
    return damaged.contains(table);
  }

  public boolean hasSameFilesAs(Contents other) {
    return manifest.parts().equals(other.manifest.parts()) && journal.equals(other.journal);
  }

  /** Whether a crash or a reader has kept an earlier commit from clearing up. */
  public boolean hasLeftovers() throws IOException {
    return !remains.isEmpty()
        || manifests.names().size() > 1
        || !folder.list(ResultsFolder.STAGING).isEmpty()
        || !folder.list(ResultsFolder.RETIRED).isEmpty();
  }

  private static Map<String, Long> sizesOfFiles(ResultsFolder folder) throws IOException {
    Map<String, Long> sizes = new TreeMap<>();
    for (Table table : Table.values()) {
      for (FileStatus file : folder.list(table.tableName())) {
        if (Storage.name(file).matches("part-.*\\.parquet")) {
          sizes.put(table.tableName() + "/" + Storage.name(file), file.getLen());
        }
      }
    }
    for (FileStatus file : folder.list(ResultsFolder.JOURNAL)) {
      if (Storage.name(file).matches("\\w[\\w.-]*\\.runs")) {
        sizes.put(ResultsFolder.JOURNAL + "/" + Storage.name(file), file.getLen());
      }
    }
    return sizes;
  }

  /** Format version 1 can have left a file in staging. */
  private long sizeOfUnlisted(Part part) throws IOException {
    return part.path().startsWith(ResultsFolder.STAGING) ? folder.sizeOf(part.path()) : -1;
  }

  private InvalidInputException mismatch(String how) {
    return new InvalidInputException(
        folder
            + " does not match its manifest: "
            + Names.printable(how)
            + ". Nothing was changed. Copy or restore the folder whole, with state/ from the same"
            + " time as the tables, or run the job into a new folder.");
  }
}
