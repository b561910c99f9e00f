package io.qsweep.store;

import io.qsweep.input.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** The right to write to a results folder. A killed sweep leaves nothing to clear by hand. */
public sealed interface FolderLock extends Closeable permits ProcessLock, Lease {

  /** Another sweep has taken the folder over. */
  final class Lost extends IOException {
    private static final long serialVersionUID = 1L;

    Lost() {
      super("another sweep took over the results folder while this one was paused");
    }
  }

  /** Throws if another sweep has taken the folder over, as one may while this one is suspended. */
  void confirm() throws IOException;

  /** Throws InvalidInputException if another sweep is at work. */
  static FolderLock acquire(ResultsFolder folder) throws IOException {
    Path local = folder.storage().local(folder.path(ResultsFolder.LOCK));
    FolderLock lock;
    try {
      lock = local == null ? Lease.tryAcquire(folder, Lease.BEAT) : ProcessLock.tryAcquire(local);
    } catch (ProcessLock.Unsupported e) {
      lock = Lease.tryAcquire(folder, Lease.BEAT);
    }
    if (lock == null) {
      throw new InvalidInputException(
          "another sweep is writing to " + folder + ". Wait for it to end, or give another --out.");
    }
    return lock;
  }
}
