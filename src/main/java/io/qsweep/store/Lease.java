package io.qsweep.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A lock for storage that has none: the holder keeps replacing a file by one with a new name. A
 * newcomer announces itself the same way, then watches the others. Names that stop changing belong
 * to the dead, so no clocks need agree.
 */
final class Lease implements FolderLock {
  static final Duration BEAT = Duration.ofSeconds(2);
  private static final int BEATS_UNTIL_DEAD = 10;

  private final Storage storage;
  private final Path folder;
  private final String holder = UUID.randomUUID().toString();
  private long beats;
  private volatile boolean over;

  private Lease(ResultsFolder results) {
    storage = results.storage();
    folder = results.path(ResultsFolder.LEASES);
  }

  /** Null if another holder is alive. */
  static @Nullable Lease tryAcquire(ResultsFolder results, Duration beat) throws IOException {
    Lease lease = new Lease(results);
    lease.storage.write(lease.file(0), new byte[0]);
    Thread heart = new Thread(() -> lease.keepBeating(beat), "qsweep-lease");
    heart.setDaemon(true);
    heart.start();
    boolean alone = false;
    try {
      alone = lease.outlastOthers(beat);
      return alone ? lease : null;
    } finally {
      if (!alone) {
        lease.close();
      }
    }
  }

  @Override
  public synchronized void confirm() throws IOException {
    if (over || !storage.files.exists(file(beats))) {
      over = true;
      throw new Lost();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    over = true;
    storage.delete(file(beats));
  }

  private boolean outlastOthers(Duration beat) throws IOException {
    List<String> first = others();
    for (int waited = 0; waited < BEATS_UNTIL_DEAD && !first.isEmpty(); waited++) {
      pause(beat);
      if (!first.containsAll(others())) {
        return false;
      }
    }
    for (String dead : first) {
      storage.delete(new Path(folder, dead));
    }
    return others().isEmpty();
  }

  private List<String> others() throws IOException {
    return storage.list(folder).stream()
        .map(Storage::name)
        .filter(name -> !name.startsWith(holder))
        .toList();
  }

  private void keepBeating(Duration beat) {
    while (!over) {
      try {
        pause(beat);
        beat();
      } catch (IOException e) {
        // The storage may be back for the next beat; if the lease is lost, confirm says so.
      }
    }
  }

  private synchronized void beat() throws IOException {
    confirm();
    storage.write(file(beats + 1), new byte[0]);
    try {
      // The write may have stalled for so long that a newcomer has taken the old name away.
      confirm();
    } catch (Lost e) {
      storage.delete(file(beats + 1));
      throw e;
    }
    storage.delete(file(beats++));
  }

  private Path file(long beat) {
    return new Path(folder, holder + "." + beat);
  }

  private static void pause(Duration beat) throws InterruptedIOException {
    try {
      Thread.sleep(beat.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the results folder");
    }
  }
}
