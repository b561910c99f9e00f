package io.qsweep.report;

import io.qsweep.figure.FigureKind;
import io.qsweep.input.Causes;
import io.qsweep.input.InvalidInputException;
import io.qsweep.store.Storage;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Where a report goes. Its own files are replaced, and no others are touched. */
public final class ReportFolder {
  static final String PAGE = "index.html";
  private static final String PICTURE =
      Arrays.stream(FigureKind.values())
          .map(kind -> kind.stem() + (kind == FigureKind.NOISE ? "-[a-z12-]+" : ""))
          .collect(Collectors.joining("|", "(", ")-\\d+\\.(svg|png)"));
  private static final String TABLE =
      "table-(thresholds|convergence|shots-to-target|unfinished)\\.tex";

  private final Storage storage;
  private final Path root;
  private final Set<String> written = new HashSet<>();

  /** Throws InvalidInputException, before any work, if the report could not be saved there. */
  public ReportFolder(Storage storage, Path root) {
    this.storage = storage;
    this.root = root;
    Path probe = new Path(root, UUID.randomUUID() + ".tmp");
    try {
      storage.write(probe, new byte[0]);
      storage.delete(probe);
      for (FileStatus file : storage.list(root)) {
        if (Storage.name(file).equals(PAGE) && !Page.isOurs(storage.read(file.getPath(), 1000))) {
          throw new InvalidInputException(
              page() + " is no qsweep report. Move it, or give --out another folder.");
        }
      }
    } catch (IOException e) {
      throw Causes.unwritable(storage.describe(root), e);
    }
  }

  /** The page's path, as a user would type it. */
  public String page() {
    return storage.describe(new Path(root, PAGE));
  }

  void save(String name, byte[] content) throws IOException {
    storage.write(new Path(root, name), content);
    written.add(name);
  }

  /** A PDF or CSV with no picture beside it is the user's own. */
  void removeEarlierFiles() throws IOException {
    List<String> names = storage.list(root).stream().map(Storage::name).toList();
    for (String name : names) {
      String picture = name.replaceFirst("\\.(pdf|csv)$", ".svg");
      if (!written.contains(name)
          && (name.matches(TABLE) || (picture.matches(PICTURE) && names.contains(picture)))) {
        storage.delete(new Path(root, name));
      }
    }
  }
}
