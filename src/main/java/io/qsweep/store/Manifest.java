package io.qsweep.store;

import io.qsweep.input.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * One generation of the tables: its files, and the journal files that it has absorbed. Writing it
 * whole is what commits a rewrite. Moving the files into place can then be repeated after a crash.
 */
public record Manifest(int generation, List<Part> parts, Set<String> absorbed) {
  static final Manifest NONE = new Manifest(0, List.of(), Set.of());
  private static final String END = "end";

  /** One Parquet file, with the same name in staging and in its table's folder. */
  public record Part(String table, String name, long bytes) {
    Path staged(ResultsFolder folder) {
      return new Path(folder.staging(), table + "/" + name);
    }

    Path published(ResultsFolder folder) {
      return new Path(folder.root(), table + "/" + name);
    }
  }

  /** The newest one that was written whole. */
  public static Manifest latest(ResultsFolder folder) throws IOException {
    List<FileStatus> all = folder.storage().list(folder.state("manifests"));
    for (int i = all.size() - 1; i >= 0; i--) {
      if (Storage.name(all.get(i)).matches("\\d{6}")) {
        byte[] text = folder.storage().read(all.get(i).getPath(), Integer.MAX_VALUE);
        List<String> lines = new String(text, StandardCharsets.UTF_8).lines().toList();
        if (lines.contains(END)) {
          return parse(Integer.parseInt(Storage.name(all.get(i))), lines);
        }
      }
    }
    if (!folder.storage().list(folder.table(Table.RUNS)).isEmpty()) {
      throw new InvalidInputException(
          folder + " has tables but no state/manifests. Restore it; copy a results folder whole.");
    }
    return NONE;
  }

  private static Manifest parse(int generation, List<String> lines) {
    List<Part> parts = new ArrayList<>();
    Set<String> absorbed = new HashSet<>();
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      if (line.matches("part [a-z]+ part-[\\w.-]+ \\d{1,18}")) {
        parts.add(new Part(words[1], words[2], Long.parseLong(words[3])));
      } else if (line.matches("absorbed [\\w.-]+\\.runs")) {
        absorbed.add(words[1]);
      }
    }
    return new Manifest(generation, parts, absorbed);
  }

  public static boolean isPart(FileStatus file) {
    return Storage.name(file).matches("part-.*\\.parquet");
  }

  public void commit(ResultsFolder folder) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      text.append("part " + part.table() + " " + part.name() + " " + part.bytes() + "\n");
    }
    absorbed.stream().sorted().forEach(name -> text.append("absorbed " + name + "\n"));
    folder.storage().write(file(folder), (text + END + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** Whether every file of the table is whole, in place or still in staging. */
  public boolean has(ResultsFolder folder, Table table) throws IOException {
    return generation > 0 && locate(folder, table).size() == partsOf(table).size();
  }

  /** Where the table's files are now. Those that are missing are left out. */
  public List<String> locate(ResultsFolder folder, Table table) throws IOException {
    List<String> paths = new ArrayList<>();
    for (Part part : partsOf(table)) {
      if (isWhole(folder, part.published(folder), part)) {
        paths.add(part.published(folder).toString());
      } else if (isWhole(folder, part.staged(folder), part)) {
        paths.add(part.staged(folder).toString());
      }
    }
    return paths;
  }

  /** Moves this generation into place, then deletes what it replaces. */
  public void publish(ResultsFolder folder) throws IOException {
    Storage storage = folder.storage();
    for (Table table : Table.values()) {
      List<String> current = partsOf(table).stream().map(Part::name).toList();
      // Old files go first, so that another reader may miss a row but never sees one twice.
      for (FileStatus file : storage.list(folder.table(table))) {
        if (isPart(file) && !current.contains(Storage.name(file))) {
          storage.delete(file.getPath());
        }
      }
      for (Part part : partsOf(table)) {
        move(folder, part);
      }
    }
    for (FileStatus file : storage.list(folder.journal())) {
      if (absorbed.contains(Storage.name(file))) {
        storage.delete(file.getPath());
      }
    }
    for (FileStatus other : storage.list(folder.state("manifests"))) {
      if (!Storage.name(other).equals(file(folder).getName())) {
        storage.delete(other.getPath());
      }
    }
    storage.delete(folder.staging());
  }

  private static void move(ResultsFolder folder, Part part) throws IOException {
    Path target = part.published(folder);
    if (isWhole(folder, target, part) || !isWhole(folder, part.staged(folder), part)) {
      return;
    }
    folder.storage().delete(target);
    folder.storage().files.mkdirs(target.getParent());
    if (!folder.storage().files.rename(part.staged(folder), target)) {
      throw new IOException("cannot move " + part.staged(folder) + " to " + target);
    }
  }

  private static boolean isWhole(ResultsFolder folder, Path path, Part part) throws IOException {
    return folder.storage().files.exists(path)
        && folder.storage().files.getFileStatus(path).getLen() == part.bytes();
  }

  private List<Part> partsOf(Table table) {
    return parts.stream().filter(part -> part.table().equals(table.tableName())).toList();
  }

  private Path file(ResultsFolder folder) {
    return new Path(folder.state("manifests"), ResultsFolder.sixDigits(generation));
  }
}
