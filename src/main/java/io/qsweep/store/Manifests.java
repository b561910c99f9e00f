package io.qsweep.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;

/**
 * One listing of a folder's manifests. Their names rank them, and the highest whole one counts.
 *
 * <p>A writer claims a rank above all others before it reads the folder, and looks for a higher one
 * after each manifest that it writes. So either it sees its successor and stops, or its successor
 * sees that manifest, and one that lands late is outranked. This is Gafni and Lamport's Disk Paxos
 * on one disk: it needs no atomic operation, only listings that show what has been written.
 */
final class Manifests {
  /** A number, the writer's random id, and the step of its commit. */
  private static final String NAME = "\\d{6}(-[0-9a-f]{16}-\\d)?";

  private final ResultsFolder folder;
  private final List<FileStatus> files;

  Manifests(ResultsFolder folder) throws IOException {
    this.folder = folder;
    files = folder.list(ResultsFolder.MANIFESTS, NAME);
  }

  /** The lowest first. */
  List<String> names() {
    return files.stream().map(Storage::name).toList();
  }

  /** A writer's name that outranks all of these. */
  String nextWriter() {
    int highest = files.isEmpty() ? 0 : Integer.parseInt(ResultsFolder.numberOf(highest()));
    return ResultsFolder.uniqueName(highest + 1);
  }

  boolean isLedBy(String writer) {
    return !files.isEmpty() && highest().startsWith(writer);
  }

  /** The time on the storage's own clock at which the highest was written. */
  long modified() {
    return files.get(files.size() - 1).getModificationTime();
  }

  boolean isSameAs(Manifests other) {
    return namesAndSizes().equals(other.namesAndSizes());
  }

  /** Throws FileNotFoundException if a commit has removed one since the listing. */
  Manifest latest() throws IOException {
    for (int i = files.size() - 1; i >= 0; i--) {
      List<String> lines = lines(files.subList(i, i + 1));
      Manifest manifest =
          FormatOne.isManifest(Storage.name(files.get(i)))
              ? FormatOne.parse(folder, lines, lines(files.subList(0, i)))
              : Manifest.parse(lines);
      if (manifest != null) {
        return manifest;
      }
    }
    return Manifest.NONE;
  }

  private String highest() {
    return Storage.name(files.get(files.size() - 1));
  }

  private List<String> namesAndSizes() {
    return files.stream().map(file -> Storage.name(file) + " " + file.getLen()).toList();
  }

  private List<String> lines(List<FileStatus> some) throws IOException {
    List<String> lines = new ArrayList<>();
    for (FileStatus file : some) {
      if (file.getLen() > 0) {
        byte[] text = folder.storage().read(file.getPath(), Integer.MAX_VALUE);
        new String(text, StandardCharsets.UTF_8).lines().forEach(lines::add);
      }
    }
    return lines;
  }
}
