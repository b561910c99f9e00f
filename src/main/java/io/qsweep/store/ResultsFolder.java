package io.qsweep.store;

import io.qsweep.data.DataFile;
import io.qsweep.data.DataTable;
import io.qsweep.input.Causes;
import io.qsweep.input.InvalidInputException;
import io.qsweep.qasm.OwnAnsatz;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Where everything lies in a results folder. docs/storage.md describes the format. */
public final class ResultsFolder {
  public static final int FORMAT_VERSION = 3;

  /** Ends the message for a damaged folder. */
  static final String REPAIR =
      "'qsweep run JOB --out FOLDER --repair', which keeps every run that is whole and runs the"
          + " job's others again.";

  static final String STATE = "state/";
  static final String JOURNAL = STATE + "journal";
  static final String MANIFESTS = STATE + "manifests";
  static final String STAGING = STATE + "staging";
  static final String RETIRED = STATE + "retired";
  static final String DAMAGED = STATE + "damaged";
  static final String READERS = STATE + "readers";
  static final String LEASES = STATE + "leases";
  static final String LOCK = STATE + "lock";
  private static final String ANSATZES = "ansatzes";
  private static final String DATA = "data";
  private static final String SWEEPS = "sweeps";
  private static final String FORMAT_FILE = "qsweep-format";

  private final Path root;
  private final Storage storage;
  private final Configuration configuration;

  public ResultsFolder(Path location, Configuration configuration) throws IOException {
    this.configuration = configuration;
    storage = new Storage(location, configuration);
    root = storage.files.makeQualified(location);
  }

  /** The folder as a user names it. Throws InvalidInputException if no file system takes that. */
  public static ResultsFolder at(String location, Configuration configuration) {
    try {
      return new ResultsFolder(Storage.pathOf(location), configuration);
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          "cannot open %s (%s). Check the path, and that Spark has the jars for its file system."
              .formatted(location, Causes.root(e)));
    }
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
    FileStatus status = storage.status(root);
    if (status == null) {
      return false;
    }
    if (!status.isDirectory()) {
      throw new InvalidInputException(this + " is a file. Name a folder.");
    }
    List<String> names = storage.list(root).stream().map(Storage::name).toList();
    String version = names.contains(FORMAT_FILE) ? statedVersion() : "";
    // A crash can leave the format file empty, in a new folder or in one that is being migrated.
    if (version.isEmpty() && names.stream().allMatch(FORMAT_FILE::equals)) {
      return false;
    }
    if (version.isEmpty() && names.containsAll(List.of(FORMAT_FILE, "state"))) {
      return true;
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
          "%s has format version %s, and this qsweep reads up to %s. Upgrade qsweep."
              .formatted(this, version, FORMAT_VERSION));
    }
    return true;
  }

  /** Throws InvalidInputException unless a sweep has used the folder, and it is whole. */
  public void requireResults() throws IOException {
    if (!isInUse()) {
      throw new InvalidInputException(
          this + " holds no results. Name the folder that 'qsweep run' wrote.");
    }
    Contents.of(this);
  }

  /** Makes the folder if need be, and takes the right to write to it. */
  public FolderLock lock() throws IOException {
    if (isInUse()) {
      // A folder that does not match its manifest gets not even a lock.
      Contents.of(this);
    }
    return lockAsFound();
  }

  /** The same, though the folder may be damaged. */
  public FolderLock lockAsFound() throws IOException {
    boolean inUse = isInUse();
    try {
      if (!inUse) {
        writeFormat();
      }
      return FolderLock.acquire(this);
    } catch (IOException e) {
      throw Causes.unwritable(this, e);
    }
  }

  /**
   * Keeps a sweep's job as given and its description.
   *
   * @return the sweep's name, which sorts after those in the journal and is never used again
   */
  public String recordSweep(byte[] job, String description) throws IOException {
    int number = 1;
    for (String place : List.of(SWEEPS, JOURNAL)) {
      for (FileStatus earlier : list(place, "\\d{6}(-.*)?")) {
        number = Math.max(number, Integer.parseInt(numberOf(Storage.name(earlier))) + 1);
      }
    }
    String sweep = uniqueName(number);
    // An older release would take up this sweep's journal without the columns that it lacks.
    markFormat();
    storage.write(recordOf(sweep, "job.yaml"), job);
    storage.write(
        recordOf(sweep, "sweep.json"), (description + "\n").getBytes(StandardCharsets.UTF_8));
    return sweep;
  }

  /** Keeps each circuit under its id. A file that has those gates already stays as it is. */
  public void keepCircuits(Collection<OwnAnsatz> ansatzes) throws IOException {
    Set<String> kept = new HashSet<>();
    for (OwnAnsatz.Width circuit :
        ansatzes.stream().flatMap(own -> own.widths().stream()).toList()) {
      Path file = path(ANSATZES + "/" + circuit.id() + ".qasm");
      if (kept.add(circuit.id())
          && !holds(
              file, circuit.id(), (name, stored) -> OwnAnsatz.Width.read(name, stored).id())) {
        storage.write(file, circuit.text().getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  /** The same for each table of data. */
  public void keepData(Collection<DataTable> tables) throws IOException {
    for (DataTable table : tables) {
      Path file = path(fileOf(table));
      if (!holds(file, table.id(), (name, stored) -> DataFile.read(name, stored).id())) {
        storage.write(file, table.toCsv());
      }
    }
  }

  /** From the folder's root. */
  public static String fileOf(DataTable table) {
    return DATA + "/" + table.id() + ".csv";
  }

  /** Where each sweep has kept its job. */
  public List<Path> recordedJobs() throws IOException {
    return storage.list(path(SWEEPS)).stream()
        .map(sweep -> new Path(sweep.getPath(), "job.yaml"))
        .toList();
  }

  private boolean holds(Path file, String id, BiFunction<String, byte[], String> idOf)
      throws IOException {
    if (storage.status(file) == null) {
      return false;
    }
    try {
      return idOf.apply(file.getName(), storage.read(file, DataFile.MAX_BYTES + 1)).equals(id);
    } catch (InvalidInputException e) {
      // A crash has cut it short.
      return false;
    }
  }

  /** Whether this machine sees the sweep's record, and so shares the driver's storage. */
  public boolean showsSweep(String sweep) throws IOException {
    return storage.files.exists(recordOf(sweep, "sweep.json"));
  }

  /** Makes finished runs durable. No two attempts at a task share a name. */
  public void appendToJournal(String sweep, long attempt, int part, JournalFile file)
      throws IOException {
    try (OutputStream out =
        storage.create(path(JOURNAL + "/" + sweep + "-" + attempt + "-" + part + ".runs"))) {
      file.writeTo(out);
    }
  }

  public Configuration configuration() {
    return configuration;
  }

  /** Keeps releases that read only an older format away from what is about to be written. */
  void markFormat() throws IOException {
    if (!statedVersion().equals(Integer.toString(FORMAT_VERSION))) {
      writeFormat();
    }
  }

  Path path(String inFolder) {
    return new Path(root, inFolder);
  }

  List<FileStatus> list(String inFolder) throws IOException {
    return storage.list(path(inFolder));
  }

  List<FileStatus> list(String inFolder, String namePattern) throws IOException {
    return list(inFolder).stream().filter(file -> Storage.name(file).matches(namePattern)).toList();
  }

  /** Negative for a file that is not there. */
  long sizeOf(String inFolder) throws IOException {
    FileStatus status = storage.status(path(inFolder));
    return status == null ? -1 : status.getLen();
  }

  /** Sorts by the number, and differs from every other name with that number. */
  static String uniqueName(int number) {
    return String.format(Locale.ROOT, "%06d-%016x", number, new SecureRandom().nextLong());
  }

  /** The six digits that start a {@link #uniqueName}. */
  static String numberOf(String name) {
    return name.substring(0, 6);
  }

  @Override
  public String toString() {
    return storage.describe(root);
  }

  private String statedVersion() throws IOException {
    return new String(storage.read(path(FORMAT_FILE), 100), StandardCharsets.UTF_8).strip();
  }

  private void writeFormat() throws IOException {
    storage.write(path(FORMAT_FILE), (FORMAT_VERSION + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private Path recordOf(String sweep, String file) {
    return path(SWEEPS + "/" + numberOf(sweep) + "/" + file);
  }
}
