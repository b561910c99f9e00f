package io.qsweep.equation;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps recently used exact solutions, so that a setting's runs in one JVM share the work. */
final class ExactSolutionCache {
  private static final long MAX_BYTES = 64L << 20;
  private static final int BYTES_PER_ENTRY = 200;
  private static final double[] NONE = {};
  private static final Map<Object, double[]> RECENT = new LinkedHashMap<>(16, 0.75f, true);
  private static long bytes;

  private ExactSolutionCache() {}

  /** The solution under {@code key}; null where there is none or it is not finite. */
  static double @Nullable [] get(Object key, Supplier<double @Nullable []> compute) {
    double[] values;
    synchronized (RECENT) {
      values = RECENT.get(key);
    }
    if (values == null) {
      values = compute.get();
      values = values != null && allFinite(values) ? values : NONE;
      remember(key, values);
    }
    return values.length == 0 ? null : values;
  }

  private static void remember(Object key, double[] values) {
    synchronized (RECENT) {
      if (RECENT.put(key, values) == null) {
        bytes += size(values);
      }
      for (Iterator<double[]> oldest = RECENT.values().iterator(); bytes > MAX_BYTES; ) {
        bytes -= size(oldest.next());
        oldest.remove();
      }
    }
  }

  private static long size(double[] values) {
    return BYTES_PER_ENTRY + (long) Double.BYTES * values.length;
  }

  private static boolean allFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
