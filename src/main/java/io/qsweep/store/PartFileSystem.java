package io.qsweep.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * Shows Spark the tables' files under paths that a commit does not disturb. A path holds the file's
 * line of the manifest, so that planning a query asks the storage nothing.
 */
public final class PartFileSystem extends FileSystem {
  private static final URI BASE = URI.create("qsweep:///");
  private static final String ROOT = "fs.qsweep.root";

  private static final char BETWEEN_WORDS = '~';

  /** The read options under which Spark finds this file system. */
  public static Map<String, String> options(ResultsFolder folder) {
    return Map.of(
        "fs.qsweep.impl",
        PartFileSystem.class.getName(),
        "fs.qsweep.impl.disable.cache",
        "true",
        // Whatever the session's settings, no file is passed over.
        "ignoreCorruptFiles",
        "false",
        // A file of an older format has no checksum on its pages' index.
        "parquet.filter.columnindex.enabled",
        "false",
        // Hadoop would expand a ${name} in the text itself.
        ROOT,
        HexFormat.of().formatHex(folder.root().toString().getBytes(StandardCharsets.UTF_8)));
  }

  public static String pathOf(Part part) {
    return BASE.getScheme() + ":/" + part.text().replace(' ', BETWEEN_WORDS);
  }

  @Override
  public URI getUri() {
    return BASE;
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    String root = new String(HexFormat.of().parseHex(getConf().get(ROOT)), StandardCharsets.UTF_8);
    return new FSDataInputStream(
        new CheckedFile(new ResultsFolder(new Path(root), getConf()), partAt(path)));
  }

  @Override
  public FileStatus getFileStatus(Path path) throws FileNotFoundException {
    return new FileStatus(partAt(path).bytes(), false, 1, Packing.FILE_BYTES, 0, path);
  }

  @Override
  public FileStatus[] listStatus(Path path) throws FileNotFoundException {
    return new FileStatus[] {getFileStatus(path)};
  }

  @Override
  public Path getWorkingDirectory() {
    return new Path(BASE);
  }

  @Override
  public void setWorkingDirectory(Path path) {
    throw readOnly();
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      boolean overwrite,
      int bufferSize,
      short replication,
      long blockSize,
      Progressable progress) {
    throw readOnly();
  }

  @Override
  public FSDataOutputStream append(Path path, int bufferSize, Progressable progress) {
    throw readOnly();
  }

  @Override
  public boolean rename(Path from, Path to) {
    throw readOnly();
  }

  @Override
  public boolean delete(Path path, boolean recursive) {
    throw readOnly();
  }

  @Override
  public boolean mkdirs(Path path, FsPermission permission) {
    throw readOnly();
  }

  private static Part partAt(Path path) throws FileNotFoundException {
    String text = path.toUri().getPath().replace(BETWEEN_WORDS, ' ');
    if (!text.matches("/\\w+ \\S+\\.parquet( [\\w-]+){3,4}")) {
      throw new FileNotFoundException(path.toString());
    }
    return Part.parse(text.substring(1));
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("only 'qsweep run' changes the tables");
  }
}
