package io.qsweep.threads;

import java.util.concurrent.CancellationException;

/** How a run is stopped: its thread is interrupted, and every long loop looks for that. */
public final class Interruption {
  private Interruption() {}

  /** Throws CancellationException if this thread is interrupted. It only reads one field. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
  }
}
