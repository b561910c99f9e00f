package io.qsweep.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Tells sweeps that the folder is being read, so that they keep the files that they replace. */
public final class Reading implements Closeable {
  private static final Duration RENEWAL = Duration.ofMinutes(1);

  /** A mark that is this old was left by a reader that was killed. */
  private static final Duration LIFETIME = Duration.ofHours(1);

  private final Storage storage;
  private final Path mark;
  private final Timer renewals = new Timer("qsweep-reading", true);
  private boolean marked;
  private boolean over;

  /** Call this before looking at the folder's contents. */
  public Reading(ResultsFolder folder) {
    storage = folder.storage();
    mark = folder.path(ResultsFolder.READERS + "/" + UUID.randomUUID());
    renew();
    TimerTask renewal =
        new TimerTask() {
          @Override
          public void run() {
            renew();
          }
        };
    renewals.schedule(renewal, RENEWAL.toMillis(), RENEWAL.toMillis());
  }

  /** {@code now} is on the storage's clock. Marks that have lapsed are removed. */
  static boolean isGoingOn(ResultsFolder folder, long now) throws IOException {
    boolean any = false;
    for (FileStatus mark : folder.list(ResultsFolder.READERS)) {
      if (now - mark.getModificationTime() < LIFETIME.toMillis()) {
        any = true;
      } else {
        folder.storage().delete(mark.getPath());
      }
    }
    return any;
  }

  static IOException overtaken(String path) {
    return new IOException(
        path
            + " was removed while it was being read. A sweep keeps the files that it replaces only"
            + " for a reader who may write to "
            + ResultsFolder.READERS);
  }

  @Override
  public synchronized void close() throws IOException {
    over = true;
    renewals.cancel();
    if (marked) {
      storage.delete(mark);
      storage.files.cancelDeleteOnExit(mark);
    }
  }

  private synchronized void renew() {
    try {
      if (!over) {
        storage.write(mark, new byte[0]);
        marked = true;
        storage.files.deleteOnExit(mark);
      }
    } catch (IOException e) {
      // A folder that is read-only to this user can still be read.
    }
  }
}
