package io.qsweep.threads;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps recently used values, so that the runs in one JVM share the work. A thread that wants a
 * value that another is computing waits for it.
 */
public final class SharedCache<V> {
  private static final int BYTES_PER_ENTRY = 300;

  private static final class Entry<V> {
    final ReentrantLock computing = new ReentrantLock();
    @Nullable V value;
    long bytes = BYTES_PER_ENTRY;
  }

  private final long mostBytes;
  private final ToLongFunction<V> size;
  private final Map<Object, Entry<V>> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  /** It passes {@code mostBytes} only to keep the newest value. */
  public SharedCache(long mostBytes, ToLongFunction<V> size) {
    this.mostBytes = mostBytes;
    this.size = size;
  }

  /** If {@code compute} throws, nothing is kept and the next caller tries again. */
  public V get(Object key, Supplier<V> compute) {
    Entry<V> entry = entry(key);
    try {
      entry.computing.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    }
    try {
      V value = entry.value;
      if (value == null) {
        value = compute.get();
        entry.value = value;
        account(key, entry, size.applyAsLong(value));
      }
      return value;
    } finally {
      entry.computing.unlock();
    }
  }

  private synchronized Entry<V> entry(Object key) {
    Entry<V> entry = recent.get(key);
    if (entry == null) {
      entry = new Entry<>();
      recent.put(key, entry);
      bytes += entry.bytes;
    }
    return entry;
  }

  private synchronized void account(Object key, Entry<V> entry, long valueBytes) {
    if (entry.equals(recent.get(key))) {
      entry.bytes += valueBytes;
      bytes += valueBytes;
    }
    for (Iterator<Entry<V>> oldest = recent.values().iterator();
        bytes > mostBytes && recent.size() > 1; ) {
      bytes -= oldest.next().bytes;
      oldest.remove();
    }
  }
}
