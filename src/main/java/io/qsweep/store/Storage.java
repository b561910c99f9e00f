package io.qsweep.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.jspecify.annotations.Nullable;

/** The few file operations that qsweep needs, on any Hadoop file system. None need be atomic. */
public final class Storage {
  final FileSystem files;

  /** The file system that holds {@code path}. */
  public Storage(Path path, Configuration configuration) throws IOException {
    FileSystem found = path.getFileSystem(configuration);
    // The raw one writes no checksum files, which would go stale when a user edits or copies.
    files = found instanceof LocalFileSystem local ? local.getRaw() : found;
  }

  /** Reads the whole file, or its first {@code limit} bytes. */
  public byte[] read(Path file, int limit) throws IOException {
    try (InputStream in = files.open(file)) {
      return in.readNBytes(limit);
    }
  }

  /** Writes or replaces a file, and returns once it would survive a power cut. */
  public void write(Path file, byte[] content) throws IOException {
    java.nio.file.Path local = local(file);
    if (local != null) {
      // Without its native library Hadoop starts a chmod process for each file and folder.
      Files.createDirectories(local.getParent());
      Files.write(local, content);
      sync(file);
      return;
    }
    try (var out = files.create(file, true)) {
      out.write(content);
      if (out.hasCapability("hsync")) {
        out.hsync();
      }
    }
  }

  /** A folder's children by name; none if it does not exist. */
  public List<FileStatus> list(Path folder) throws IOException {
    try {
      return Arrays.stream(files.listStatus(folder))
          .sorted(Comparator.comparing(Storage::name))
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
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

  /** Flushes a local file to the disk. Other file systems have done their part on closing it. */
  public void sync(Path file) throws IOException {
    java.nio.file.Path local = local(file);
    if (local != null) {
      try (FileChannel channel = FileChannel.open(local, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
    }
  }

  /** The path on this machine's disk, or null on another file system. */
  java.nio.file.@Nullable Path local(Path path) {
    return files instanceof RawLocalFileSystem raw ? raw.pathToFile(path).toPath() : null;
  }
}
