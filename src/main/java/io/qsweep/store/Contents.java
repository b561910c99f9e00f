package io.qsweep.store;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;

/** The files that count in a results folder at one moment, checked against its manifest. */
public final class Contents {
  /** A journal file that the tables have not absorbed, as far as it had been written. */
  public record Pending(String path, long bytes) implements Serializable {}

  /** Matches no present layout. */
  private static final String UNKNOWN_LAYOUT = "0";

  final Manifest manifest;

  /** The dead files that are still there. */
  final List<String> remains = new ArrayList<>();

  private final ResultsFolder folder;
  private final Manifests manifests;
  private final List<Pending> journal = new ArrayList<>();
  private final List<Part> lost = new ArrayList<>();
  private final List<Part> unknown = new ArrayList<>();
  private final List<Part> dead = new ArrayList<>();
  private final List<String> misfits = new ArrayList<>();

  /** The mismatches that only a repair can mend. */
  private final List<String> fatal = new ArrayList<>();

  private Contents(ResultsFolder folder, Manifests manifests, Manifest manifest) {
    this.folder = folder;
    this.manifests = manifests;
    this.manifest = manifest;
  }

  /**
   * Changes nothing, and needs no lock.
   *
   * @throws InvalidInputException if the folder does not match its manifest
   */
  public static Contents of(ResultsFolder folder) throws IOException {
    Contents contents = asFound(folder);
    if (!contents.fatal.isEmpty()) {
      throw new InvalidInputException(
          "%s is damaged: %s. Nothing was changed. Restore the folder whole, with state/ from the same time as the tables, or use %s"
              .formatted(folder, contents.mismatches().get(0), ResultsFolder.REPAIR));
    }
    return contents;
  }

  /** The same for a repair, whether or not the folder matches its manifest. */
  public static Contents asFound(ResultsFolder folder) throws IOException {
    // A commit meanwhile can make anything look wrong, but it shows in the manifests.
    while (true) {
      Manifests manifests = new Manifests(folder);
      try {
        Contents contents = new Contents(folder, manifests, manifests.latest());
        contents.compareWithFiles();
        if (manifests.isSameAs(new Manifests(folder))) {
          return contents;
        }
      } catch (FileNotFoundException e) {
        if (manifests.isSameAs(new Manifests(folder))) {
          throw e;
        }
      }
    }
  }

  /** What would count if the manifest listed these files. */
  public Contents with(List<Part> parts) {
    Contents other = new Contents(folder, manifests, new Manifest(parts, List.of(), List.of()));
    other.journal.addAll(journal);
    return other;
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
    return !parts(table).isEmpty() && !hasLostAFile(table);
  }

  public boolean hasLostAFile(Table table) {
    return lost.stream().anyMatch(part -> part.table() == table);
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

  /** False if no manifest is whole, or the whole one lists no file. */
  public boolean hasManifest() {
    return !manifest.parts().isEmpty();
  }

  /** A phrase for each way in which the folder differs from its manifest. */
  public List<String> mismatches() {
    if (!hasManifest() && !fatal.isEmpty()) {
      return List.of("the manifest is lost or damaged");
    }
    return Stream.concat(fatal.stream(), lost.stream().map(Contents::loss)).distinct().toList();
  }

  public List<Part> partsOfTheRightSize() {
    return manifest.parts().stream().filter(part -> !lost.contains(part)).toList();
  }

  /** The tables' files that the manifest does not know, the newest first. */
  public List<Part> unknownParts() {
    return Collections.unmodifiableList(unknown);
  }

  /** The tables' dead files that are still there, the newest first. */
  public List<Part> deadParts() {
    return Collections.unmodifiableList(dead);
  }

  /** What is in a table's folder, and shows by its size, kind or name that it cannot count. */
  public List<String> misfits() {
    return Collections.unmodifiableList(misfits);
  }

  private void compareWithFiles() throws IOException {
    Map<String, FileStatus> found = filesByPath();
    for (Part part : manifest.parts()) {
      FileStatus file = found.remove(part.path());
      long bytes = file != null ? file.getLen() : sizeOfUnlisted(part);
      if (bytes != part.bytes()) {
        lost.add(part);
        if (bytes >= 0) {
          misfits.add(part.path());
        }
        if (Table.MEASURED.contains(part.table())) {
          fatal.add(loss(part));
        }
      }
    }
    manifest.needed().stream()
        .filter(path -> !found.containsKey(path))
        .forEach(path -> fatal.add(path + " is missing"));
    Set<String> deadPaths = Set.copyOf(manifest.dead());
    found.forEach((path, file) -> sortIn(path, file, deadPaths.contains(path)));
  }

  /** Takes the files that the manifest lists for no table, the oldest first. */
  private void sortIn(String path, FileStatus file, boolean isDead) {
    if (isDead) {
      remains.add(path);
    }
    if (path.startsWith(ResultsFolder.JOURNAL)) {
      if (!isDead) {
        journal.add(new Pending(path, file.getLen()));
      }
      return;
    }
    if (!isDead) {
      fatal.add(Names.printable(path) + " is not in the manifest");
    }
    if (file.isFile() && Manifest.canName(path)) {
      Table table = Table.named(path.substring(0, path.indexOf('/')));
      (isDead ? dead : unknown)
          .add(0, new Part(table, path, file.getLen(), Part.UNCOUNTED, UNKNOWN_LAYOUT));
    } else {
      misfits.add(path);
    }
  }

  private Map<String, FileStatus> filesByPath() throws IOException {
    Map<String, FileStatus> files = new TreeMap<>();
    for (Table table : Table.values()) {
      for (FileStatus file : folder.list(table.tableName(), "part-.*\\.parquet")) {
        files.put(table.tableName() + "/" + Storage.name(file), file);
      }
    }
    for (FileStatus file : folder.list(ResultsFolder.JOURNAL, "\\w[\\w.-]*\\.runs")) {
      files.put(ResultsFolder.JOURNAL + "/" + Storage.name(file), file);
    }
    return files;
  }

  /** Format version 1 can have left a file in staging. */
  private long sizeOfUnlisted(Part part) throws IOException {
    return part.path().startsWith(ResultsFolder.STAGING) ? folder.sizeOf(part.path()) : -1;
  }

  private static String loss(Part part) {
    return part.path() + " is missing or cut short";
  }
}
