package io.qsweep.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Reads a table's file, and follows it if a commit retires it before or during the reading. */
final class MovableFile extends SeekableFile {
  private final ResultsFolder folder;
  private final String path;
  private final long bytes;
  private @Nullable FSDataInputStream open;

  MovableFile(ResultsFolder folder, String path, long bytes) {
    this.folder = folder;
    this.path = path;
    this.bytes = bytes;
  }

  /** Each writer moves to a name of its own, since a crash can leave a part of a file. */
  static String retired(String path, String writer) {
    return ResultsFolder.RETIRED + "/" + path.replace('/', '-') + "." + writer;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count = readAt(folder.path(path), into, offset, length);
    } catch (IOException e) {
      // An object store fails in the middle of a file that has gone.
      count = readAt(findRetired(e), into, offset, length);
    }
    position += Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    FSDataInputStream closing = open;
    open = null;
    if (closing != null) {
      closing.close();
    }
  }

  private int readAt(Path location, byte[] into, int offset, int length) throws IOException {
    if (open == null) {
      open = folder.storage().files.open(location);
    }
    if (open.getPos() != position) {
      open.seek(position);
    }
    return open.read(into, offset, length);
  }

  private Path findRetired(IOException failure) throws IOException {
    close();
    for (FileStatus file : folder.list(ResultsFolder.RETIRED)) {
      if (file.getLen() == bytes
          && (ResultsFolder.RETIRED + "/" + Storage.name(file)).startsWith(retired(path, ""))) {
        return file.getPath();
      }
    }
    throw failure instanceof FileNotFoundException ? Reading.overtaken(path) : failure;
  }
}
