package io.qsweep;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.Syncable;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * The local disk at its worst: a file keeps only what was synced, a rename is a copy in steps, and
 * an open file cannot be read once it has gone. A path's host names who is told of each operation.
 */
public final class FaultyFileSystem extends FileSystem {
  /** The Spark setting under which {@code faulty://} is known. */
  public static final Map<String, String> SETTING =
      Map.of("spark.hadoop.fs.faulty.impl", FaultyFileSystem.class.getName());

  /** Can throw or wait before an operation takes effect. */
  public interface Observer {
    void before(String operation, String path) throws IOException;
  }

  private static final Map<String, Observer> OBSERVERS = new ConcurrentHashMap<>();
  private static final AtomicInteger HOSTS = new AtomicInteger();

  private URI uri;

  /** A local folder, as one client sees it. */
  public static Path observed(java.nio.file.Path folder, Observer observer) {
    String host = "client" + HOSTS.incrementAndGet();
    OBSERVERS.put(host, observer);
    return new Path("faulty", host, folder.toString());
  }

  @Override
  public void initialize(URI name, Configuration configuration) throws IOException {
    super.initialize(name, configuration);
    uri = URI.create("faulty://" + name.getHost());
  }

  @Override
  public URI getUri() {
    return uri;
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    byte[] content = read(announced("open", path));
    return new FSDataInputStream(
        new FSInputStream() {
          private int position;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            status(local(path));
            int count = Math.min(length, content.length - position);
            System.arraycopy(content, position, into, offset, count);
            position += count;
            return count == 0 && length > 0 ? -1 : count;
          }

          @Override
          public void seek(long target) {
            position = (int) target;
          }

          @Override
          public long getPos() {
            return position;
          }

          @Override
          public boolean seekToNewSource(long target) {
            return false;
          }
        });
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      boolean overwrite,
      int bufferSize,
      short replication,
      long blockSize,
      Progressable progress)
      throws IOException {
    write(announced("create", path), new byte[0]);
    return new FSDataOutputStream(new Unsynced(path), null);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    byte[] content = read(announced("rename", from));
    write(local(to), Arrays.copyOf(content, content.length / 2));
    grow(announced("copy", to), content);
    return Files.deleteIfExists(announced("delete", from));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return FileUtils.deleteQuietly(announced("delete", path).toFile());
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    File[] children = announced("list", path).toFile().listFiles();
    if (children == null) {
      throw new FileNotFoundException(path.toString());
    }
    return Arrays.stream(children).map(this::describe).toArray(FileStatus[]::new);
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    return status(announced("status", path));
  }

  /** As in an object store, a folder comes with its first file. */
  @Override
  public boolean mkdirs(Path path, FsPermission permission) {
    return true;
  }

  @Override
  public Path getWorkingDirectory() {
    return new Path(uri + "/");
  }

  @Override
  public void setWorkingDirectory(Path path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FSDataOutputStream append(Path path, int bufferSize, Progressable progress) {
    throw new UnsupportedOperationException();
  }

  private java.nio.file.Path announced(String operation, Path path) throws IOException {
    OBSERVERS.get(uri.getHost()).before(operation, local(path).toString());
    return local(path);
  }

  private FileStatus status(java.nio.file.Path file) throws FileNotFoundException {
    if (!Files.exists(file)) {
      throw new FileNotFoundException(file.toString());
    }
    return describe(file.toFile());
  }

  private FileStatus describe(File file) {
    Path path = new Path("faulty", uri.getHost(), file.toString());
    return new FileStatus(file.length(), file.isDirectory(), 1, 1 << 20, file.lastModified(), path);
  }

  private static java.nio.file.Path local(Path path) {
    return java.nio.file.Path.of(path.toUri().getPath());
  }

  private static byte[] read(java.nio.file.Path file) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return in.readAllBytes();
    }
  }

  private static void write(java.nio.file.Path file, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, content);
  }

  /** Never truncates: a reader that has listed a file must find as much of it, as on any disk. */
  private static void grow(java.nio.file.Path file, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, content, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private final class Unsynced extends ByteArrayOutputStream
      implements Syncable, StreamCapabilities {
    private final Path path;

    Unsynced(Path path) {
      this.path = path;
    }

    @Override
    public void hsync() throws IOException {
      if (size() > 0) {
        grow(local(path), Arrays.copyOf(toByteArray(), size() / 2));
        grow(announced("sync", path), toByteArray());
      }
    }

    @Override
    public void hflush() {}

    @Override
    public boolean hasCapability(String capability) {
      return capability.equals("hsync");
    }
  }
}
