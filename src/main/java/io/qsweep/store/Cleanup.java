package io.qsweep.store;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;

/**
 * Removes what a commit has replaced. Every name here is dead for good, whoever writes next, so a
 * deletion that stalls can land at any time.
 */
record Cleanup(ResultsFolder folder, String writer) {

  /** A crashed writer's pieces never count, and may be what has filled the disk. */
  void freeAbandonedStaging() throws IOException {
    deleteStaging(name -> Character.isDigit(name.charAt(0)) && name.compareTo(writer) < 0);
  }

  /** {@code manifests} ends with the commit, whose files are synced, read back and counted. */
  void afterCommit(List<String> dead, Manifests manifests) throws IOException {
    Storage storage = folder.storage();
    // Whoever starts to read after this listing sees the commit, but may need what a later one
    // retires.
    List<String> retired = retired();
    if (Reading.isGoingOn(folder, manifests.modified())) {
      for (String path : dead) {
        retire(path);
      }
    } else {
      for (String path : Stream.concat(dead.stream(), retired.stream()).toList()) {
        storage.delete(folder.path(path));
      }
      // Format version 1 staged by table.
      deleteStaging(name -> !Character.isDigit(name.charAt(0)));
    }
    for (String older : manifests.names().subList(0, manifests.names().size() - 1)) {
      storage.delete(folder.path(ResultsFolder.MANIFESTS + "/" + older));
    }
  }

  /** Takes a file out of its table's folder, to where {@link MovableFile} looks next. */
  private void retire(String path) throws IOException {
    if (!path.startsWith(ResultsFolder.STATE) && folder.sizeOf(path) >= 0) {
      folder.storage().move(folder.path(path), folder.path(MovableFile.retired(path, writer)));
    }
  }

  private List<String> retired() throws IOException {
    return folder.list(ResultsFolder.RETIRED).stream()
        .map(file -> ResultsFolder.RETIRED + "/" + Storage.name(file))
        .toList();
  }

  private void deleteStaging(Predicate<String> chosen) throws IOException {
    for (FileStatus staged : folder.list(ResultsFolder.STAGING)) {
      if (chosen.test(Storage.name(staged))) {
        folder.storage().delete(staged.getPath());
      }
    }
  }
}
