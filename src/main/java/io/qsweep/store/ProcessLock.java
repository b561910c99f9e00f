package io.qsweep.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The operating system's lock on a local file, which ends with the process that holds it. */
record ProcessLock(Path file, FileChannel channel) implements FolderLock {
  /** The file system has no locks, as some network mounts do not. */
  static final class Unsupported extends IOException {
    private static final long serialVersionUID = 1L;

    Unsupported(IOException cause) {
      super(cause);
    }
  }

  /** Closing any channel to a file drops this process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** Null if the lock is held. */
  static synchronized @Nullable ProcessLock tryAcquire(Path path) throws IOException {
    Path file = Files.createDirectories(path.getParent()).toRealPath().resolve(path.getFileName());
    if (HELD.contains(file)) {
      return null;
    }
    ProcessLock lock =
        new ProcessLock(
            file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    try {
      if (lock.channel.tryLock() != null) {
        HELD.add(file);
        return lock;
      }
    } catch (IOException e) {
      lock.close();
      throw new Unsupported(e);
    }
    lock.close();
    return null;
  }

  @Override
  public void confirm() {
    // A suspended process keeps its lock.
  }

  @Override
  public void close() throws IOException {
    channel.close();
    HELD.remove(file);
  }
}
