package io.qsweep.store;

import io.qsweep.input.InvalidInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Where everything lies in a results folder. docs/tables.md describes the format. */
public final class ResultsFolder {
  public static final int FORMAT_VERSION = 1;
  private static final String FORMAT_FILE = "qsweep-format";

  private final Path root;
  private final Storage storage;

  public ResultsFolder(Path location, Configuration configuration) throws IOException {
    storage = new Storage(location, configuration);
    root = storage.files.makeQualified(location);
  }

  public Path root() {
    return root;
  }

  public Storage storage() {
    return storage;
  }

  /**
   * Whether a sweep has used the folder; false if it is missing or empty. Changes nothing.
   *
   * @throws InvalidInputException if it holds something else, or a newer format
   */
  public boolean isInUse() throws IOException {
    try {
      if (!storage.files.getFileStatus(root).isDirectory()) {
        throw new InvalidInputException(this + " is a file. Name a folder.");
      }
    } catch (FileNotFoundException e) {
      return false;
    }
    List<String> names = storage.list(root).stream().map(Storage::name).toList();
    String version =
        names.contains(FORMAT_FILE)
            ? new String(storage.read(new Path(root, FORMAT_FILE), 100), StandardCharsets.UTF_8)
                .strip()
            : "";
    // A crash can leave the format file empty, but then it is the only one.
    if (version.isEmpty() && names.stream().allMatch(FORMAT_FILE::equals)) {
      return false;
    }
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw new InvalidInputException(
          this
              + " is no qsweep results folder, and holds other files, such as "
              + names.get(0)
              + ". Name a results folder, or a new or empty one.");
    }
    if (Integer.parseInt(version) > FORMAT_VERSION) {
      throw new InvalidInputException(
          this
              + " has format version "
              + version
              + ", and this qsweep reads up to "
              + FORMAT_VERSION
              + ". Upgrade qsweep.");
    }
    return true;
  }

  /** Throws InvalidInputException unless a sweep has used the folder. */
  public void requireResults() throws IOException {
    if (!isInUse()) {
      throw new InvalidInputException(
          this + " holds no results. Name the folder that 'qsweep run' wrote.");
    }
  }

  /** Makes the folder if need be, and takes the right to write to it. */
  public FolderLock lock() throws IOException {
    if (!isInUse()) {
      try {
        storage.write(
            new Path(root, FORMAT_FILE), (FORMAT_VERSION + "\n").getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new InvalidInputException(
            "cannot write to "
                + this
                + " ("
                + e.getMessage()
                + "). Give --out a folder that you may write to.");
      }
    }
    return FolderLock.acquire(this);
  }

  /** Keeps a sweep's job as given and its description, and returns the sweep's number. */
  public int recordSweep(byte[] job, String description) throws IOException {
    int number = 1;
    for (FileStatus earlier : storage.list(new Path(root, "sweeps"))) {
      if (Storage.name(earlier).matches("\\d{6,9}")) {
        number = Math.max(number, Integer.parseInt(Storage.name(earlier)) + 1);
      }
    }
    storage.write(new Path(sweep(number), "job.yaml"), job);
    storage.write(
        new Path(sweep(number), "sweep.json"),
        (description + "\n").getBytes(StandardCharsets.UTF_8));
    return number;
  }

  /** Whether this machine sees the sweep's record, and so shares the driver's storage. */
  public boolean showsSweep(int number) throws IOException {
    return storage.files.exists(new Path(sweep(number), "sweep.json"));
  }

  /** Makes finished runs durable. Names sort by sweep, and no two attempts share one. */
  public void appendToJournal(int sweep, long attempt, int part, JournalFile file)
      throws IOException {
    storage.write(
        new Path(journal(), sixDigits(sweep) + "-" + attempt + "-" + part + ".runs"),
        file.content());
  }

  public Path table(Table table) {
    return new Path(root, table.tableName());
  }

  public Path journal() {
    return state("journal");
  }

  public Path staging() {
    return state("staging");
  }

  Path state(String name) {
    return new Path(root, "state/" + name);
  }

  static String sixDigits(int number) {
    return String.format(Locale.ROOT, "%06d", number);
  }

  private Path sweep(int number) {
    return new Path(root, "sweeps/" + sixDigits(number));
  }

  @Override
  public String toString() {
    return String.valueOf(storage.local(root) == null ? root : storage.local(root));
  }
}
