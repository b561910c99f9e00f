package io.qsweep.store;

import java.io.Serializable;
import java.util.Collection;

/**
 * One Parquet file of a table.
 *
 * @param path where it is in the results folder; no two files ever have the same
 * @param layout stands for the columns and the queries that it was written with
 */
public record Part(Table table, String path, long bytes, long rows, String layout)
    implements Serializable {
  /** Format version 1 did not record a file's rows. */
  public static final long UNCOUNTED = -1;

  public static long bytesOf(Collection<Part> parts) {
    return parts.stream().mapToLong(Part::bytes).sum();
  }

  public static long rowsOf(Collection<Part> parts) {
    return parts.stream().mapToLong(Part::rows).sum();
  }

  Part at(String otherPath) {
    return new Part(table, otherPath, bytes, rows, layout);
  }
}
