package io.qsweep.store;

import java.io.Serializable;
import java.util.Collection;
import java.util.HexFormat;

/**
 * One Parquet file of a table.
 *
 * @param path where it is in the results folder; no two files ever have the same
 * @param layout stands for the columns and the queries that it was written with
 * @param checksums the text of its {@link Checksums}; empty where no manifest has recorded them
 */
public record Part(Table table, String path, long bytes, long rows, String layout, String checksums)
    implements Serializable {
  /** Format version 1 did not record a file's rows. */
  public static final long UNCOUNTED = -1;

  /** A file whose checksums are not known. */
  public Part(Table table, String path, long bytes, long rows, String layout) {
    this(table, path, bytes, rows, layout, "");
  }

  public static long bytesOf(Collection<Part> parts) {
    return parts.stream().mapToLong(Part::bytes).sum();
  }

  public static long rowsOf(Collection<Part> parts) {
    return parts.stream().mapToLong(Part::rows).sum();
  }

  public static String layoutOf(String text) {
    return HexFormat.of().toHexDigits(text.hashCode());
  }

  Part at(String otherPath) {
    return new Part(table, otherPath, bytes, rows, layout, checksums);
  }

  boolean hasChecksums() {
    return !checksums.isEmpty();
  }

  Part withChecksums(String text) {
    return new Part(table, path, bytes, rows, layout, text);
  }

  /** As in a manifest. */
  String text() {
    return String.join(" ", table.tableName(), path, "" + bytes, "" + rows, layout, checksums)
        .strip();
  }

  static Part parse(String text) {
    String[] words = text.split(" ", -1);
    long bytes = Long.parseLong(words[2]);
    long rows = Long.parseLong(words[3]);
    String checksums = words.length > 5 ? words[5] : "";
    return new Part(Table.named(words[0]), words[1], bytes, rows, words[4], checksums);
  }
}
