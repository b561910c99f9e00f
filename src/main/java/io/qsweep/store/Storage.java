package io.qsweep.store;

import io.qsweep.input.Clutter;
import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.jspecify.annotations.Nullable;

/** The few file operations that qsweep needs, on any Hadoop file system. None need be atomic. */
public final class Storage {
  private static final int BUFFER_BYTES = 1 << 16;

  final FileSystem files;

  /** The file system that holds {@code path}. */
  public Storage(Path path, Configuration configuration) throws IOException {
    FileSystem found = path.getFileSystem(configuration);
    // The raw one writes no checksum files, which would go stale when a user edits or copies.
    files = found instanceof LocalFileSystem local ? local.getRaw() : found;
  }

  /** As for Hadoop, one slash after the scheme is enough. A single letter is a drive. */
  public static boolean isUri(String location) {
    return location.matches("(?s)[a-zA-Z][\\w+.-]+:/.*");
  }

  /** A plain path, or a URI that Hadoop knows. */
  public static Path pathOf(String location) {
    // Given apart from the scheme, a colon in a name is just a character.
    return isUri(location) ? new Path(location) : new Path(null, null, location);
  }

  /** Reads the whole file, or its first {@code limit} bytes. */
  public byte[] read(Path file, int limit) throws IOException {
    try (InputStream in = files.open(file)) {
      return in.readNBytes(limit);
    }
  }

  /** Writes or replaces a file, and returns once it would survive a power cut. */
  public void write(Path file, byte[] content) throws IOException {
    try (OutputStream out = create(file)) {
      out.write(content);
    }
  }

  /** A folder's children by name, but for {@link Clutter}; none if it does not exist. */
  public List<FileStatus> list(Path folder) throws IOException {
    try {
      return Arrays.stream(files.listStatus(folder))
          .filter(child -> !Clutter.includes(name(child)))
          .sorted(Comparator.comparing(Storage::name))
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  /** Null for a file that is not there. */
  @Nullable FileStatus status(Path path) throws IOException {
    try {
      return files.getFileStatus(path);
    } catch (FileNotFoundException e) {
      return null;
    }
  }

  /** Deletes a file, or a folder with all that it holds, if it exists. */
  public void delete(Path path) throws IOException {
    if (!files.delete(path, true) && files.exists(path)) {
      throw new IOException("cannot delete " + path);
    }
  }

  public static String name(FileStatus status) {
    return status.getPath().getName();
  }

  /** A path as a user would type it. */
  public String describe(Path path) {
    Path whole = files.makeQualified(path);
    return String.valueOf(local(whole) == null ? whole : local(whole));
  }

  /** A new or replaced file, which would survive a power cut once the stream is closed. */
  OutputStream create(Path file) throws IOException {
    java.nio.file.Path local = local(file);
    if (local == null) {
      FSDataOutputStream out = files.create(file, true);
      // HDFS does not sync on closing. An object store does, and cannot before.
      return syncedOnClose(out, out.hasCapability("hsync") ? out::hsync : out);
    }
    // Without its native library Hadoop starts a chmod process for each file and folder.
    makeFolder(local.getParent());
    FileOutputStream out = new FileOutputStream(local.toFile());
    return syncedOnClose(
        out,
        () -> {
          out.getFD().sync();
          syncFolder(local.getParent());
        });
  }

  /** Moves a file to a free name. A crash can leave a part of it there, beside the source. */
  void move(Path from, Path to) throws IOException {
    java.nio.file.Path local = local(to);
    if (local == null) {
      files.mkdirs(to.getParent());
    } else {
      makeFolder(local.getParent());
    }
    if (!files.rename(from, to)) {
      throw new IOException("cannot move " + from + " to " + to);
    }
    if (local != null) {
      syncFolder(local.getParent());
    }
  }

  /** The path on this machine's disk, or null on another file system. */
  java.nio.file.@Nullable Path local(Path path) {
    return files instanceof RawLocalFileSystem raw ? raw.pathToFile(path).toPath() : null;
  }

  private static OutputStream syncedOnClose(OutputStream file, Flushable sync) {
    return new BufferedOutputStream(file, BUFFER_BYTES) {
      private boolean closed;

      @Override
      public void close() throws IOException {
        if (!closed) {
          closed = true;
          try (file) {
            flush();
            sync.flush();
          }
        }
      }
    };
  }

  private static void makeFolder(java.nio.file.@Nullable Path folder) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      makeFolder(folder.getParent());
      Files.createDirectories(folder);
      syncFolder(folder.getParent());
    }
  }

  /** A file's name is part of its folder, and is not synced with the file. */
  private static void syncFolder(java.nio.file.@Nullable Path folder) {
    try (FileChannel channel = FileChannel.open(Objects.requireNonNull(folder))) {
      channel.force(true);
    } catch (IOException e) {
      // Windows and some network mounts cannot sync a folder.
    }
  }
}
