package io.qsweep.threads;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Lends the cores that no run is using to one that has work for several. */
public final class Cores {
  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "qsweep-helper");
            thread.setDaemon(true);
            return thread;
          });

  /** By runs and their helpers. */
  private static final AtomicInteger BUSY = new AtomicInteger();

  private static volatile int allowed = Runtime.getRuntime().availableProcessors();

  private Cores() {}

  /** The most that this JVM may use, as where it shares its machine. */
  public static void allow(int cores) {
    allowed = Math.min(cores, Runtime.getRuntime().availableProcessors());
  }

  /** Counts the calling thread's core as busy meanwhile. */
  public static void occupy(Runnable run) {
    BUSY.incrementAndGet();
    try {
      run.run();
    } finally {
      BUSY.decrementAndGet();
    }
  }

  /**
   * Does so many independent pieces of work, on this thread and any idle cores. None is still going
   * on when it returns or throws.
   *
   * @param newWorker is called once by each thread, and gives what does a piece, by its number
   */
  public static void share(int pieces, Supplier<IntConsumer> newWorker) {
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          try {
            IntConsumer worker = newWorker.get();
            for (int piece = next.getAndIncrement();
                piece < pieces;
                piece = next.getAndIncrement()) {
              Interruption.check();
              worker.accept(piece);
            }
          } finally {
            next.set(pieces);
          }
        };
    CompletableFuture<?>[] helpers = new CompletableFuture<?>[reserve(pieces - 1)];
    try {
      Arrays.setAll(helpers, unused -> CompletableFuture.runAsync(work, HELPERS));
      work.run();
    } finally {
      try {
        await(helpers);
      } finally {
        BUSY.addAndGet(-helpers.length);
      }
    }
  }

  /** Returns how many it got. The caller has a core, whether or not it is a run. */
  private static int reserve(int wanted) {
    while (true) {
      int busy = BUSY.get();
      int taken = Math.max(0, Math.min(wanted, allowed - Math.max(1, busy)));
      if (BUSY.compareAndSet(busy, busy + taken)) {
        return taken;
      }
    }
  }

  /** A run tells a lack of memory from other failures by the error's class. */
  private static void await(CompletableFuture<?>[] helpers) {
    try {
      CompletableFuture.allOf(
              Arrays.stream(helpers).filter(Objects::nonNull).toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }
}
