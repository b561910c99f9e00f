package io.qsweep.store;

import io.qsweep.input.Causes;
import io.qsweep.threads.SharedCache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.schema.MessageType;

/**
 * Checks a file that has no {@link Checksums}, since an older release wrote it or its manifest is
 * lost. Its pages must match Parquet's checksums, and their values what the footer says of them.
 */
final class Audit {
  /** Spark opens a file several times for one query. */
  private static final SharedCache<Part> PASSED =
      new SharedCache<>(16L << 20, part -> part.checksums().length());

  private Audit() {}

  /** As {@link #of}, but once a JVM. The checksums then show any later change. */
  static Part remembered(ResultsFolder folder, Part part) throws IOException {
    // There is none if a commit has retired the file.
    FileStatus status = folder.storage().status(folder.path(part.path()));
    try {
      return PASSED.get(
          List.of(folder.root(), part, status == null ? 0 : status.getModificationTime()),
          () -> {
            try {
              return of(folder, part);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The file with its checksums. Throws DamagedFileException unless it passes. */
  static Part of(ResultsFolder folder, Part part) throws IOException {
    Part summed = part.withChecksums(checksumsOf(folder, part));
    if (!summed.hasChecksums() || !passes(folder, summed)) {
      throw new DamagedFileException(folder, part);
    }
    return summed;
  }

  private static String checksumsOf(ResultsFolder folder, Part part) throws IOException {
    Checksums checksums = new Checksums();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = new MovableFile(folder, part.path(), part.bytes())) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checksums.add(buffer, 0, count);
      }
    }
    return checksums.text();
  }

  private static boolean passes(ResultsFolder folder, Part part) throws IOException {
    try (ParquetFileReader file = ParquetFiles.open(folder, part)) {
      return (part.rows() == Part.UNCOUNTED || part.rows() == file.getRecordCount())
          && hasItsLayout(file.getFileMetaData().getSchema(), part)
          && pagesFit(folder, part, file.getRowGroups())
          && valuesAgree(file);
    } catch (IOException | RuntimeException e) {
      // Parquet can throw anything at a file that makes no sense.
      if (Causes.chain(e).stream().anyMatch(CheckedFile.Unreachable.class::isInstance)) {
        throw e;
      }
      return false;
    }
  }

  /** Since version 2, the layout of a table that no query gives is the hash of its schema. */
  private static boolean hasItsLayout(MessageType schema, Part part) {
    String text = schema.toString().strip().replaceAll("\\s+", " ");
    return part.rows() == Part.UNCOUNTED
        || Table.DERIVED.contains(part.table())
        || part.layout().equals(Part.layoutOf(text));
  }

  /** Parquet would take whatever sizes the headers give, and fill a short page with zeros. */
  private static boolean pagesFit(ResultsFolder folder, Part part, List<BlockMetaData> groups)
      throws IOException {
    try (CheckedFile in = new CheckedFile(folder, part)) {
      for (BlockMetaData group : groups) {
        for (ColumnChunkMetaData chunk : group.getColumns()) {
          if (chunk.getStartingPos() < in.getPos() || !pagesFill(chunk, in)) {
            return false;
          }
        }
      }
      return in.getPos() <= part.bytes();
    }
  }

  private static boolean pagesFill(ColumnChunkMetaData chunk, CheckedFile in) throws IOException {
    long end = chunk.getStartingPos() + chunk.getTotalSize();
    long uncompressed = chunk.getTotalSize();
    for (in.seek(chunk.getStartingPos()); in.getPos() < end; ) {
      PageHeader page = Util.readPageHeader(in);
      uncompressed += page.getUncompressed_page_size() - (long) page.getCompressed_page_size();
      in.seek(in.getPos() + Integer.toUnsignedLong(page.getCompressed_page_size()));
    }
    return in.getPos() == end && uncompressed == chunk.getTotalUncompressedSize();
  }

  private static boolean valuesAgree(ParquetFileReader file) throws IOException {
    MessageType schema = file.getFileMetaData().getSchema();
    List<ColumnDescriptor> columns = schema.getColumns();
    for (BlockMetaData group : file.getRowGroups()) {
      ColumnReadStore store = ParquetFiles.columnsOf(file, file.readNextRowGroup(), schema);
      for (int i = 0; i < columns.size(); i++) {
        ColumnChunkMetaData chunk = group.getColumns().get(i);
        if (!agrees(store.getColumnReader(columns.get(i)), chunk, group.getRowCount())) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean agrees(ColumnReader column, ColumnChunkMetaData chunk, long rows) {
    Statistics<?> stated = chunk.getStatistics();
    Statistics<?> widened = stated.copy();
    long nulls = 0;
    long starts = 0;
    for (long left = chunk.getValueCount(); left > 0; left--) {
      starts += column.getCurrentRepetitionLevel() == 0 ? 1 : 0;
      if (column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel()) {
        widen(widened, column);
      } else {
        nulls++;
      }
      column.consume();
    }
    return starts == rows
        && (!stated.isNumNullsSet() || nulls == stated.getNumNulls())
        && (!stated.hasNonNullValue()
            || (Arrays.equals(stated.getMinBytes(), widened.getMinBytes())
                && Arrays.equals(stated.getMaxBytes(), widened.getMaxBytes())));
  }

  private static void widen(Statistics<?> range, ColumnReader column) {
    switch (column.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> range.updateStats(column.getInteger());
      case INT64 -> range.updateStats(column.getLong());
      case DOUBLE -> {
        if (!Double.isNaN(column.getDouble())) {
          range.updateStats(column.getDouble());
        }
      }
      default -> range.updateStats(column.getBinary());
    }
  }
}
