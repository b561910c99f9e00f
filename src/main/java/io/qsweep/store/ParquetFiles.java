package io.qsweep.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetFileWriter.Mode;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Work on whole Parquet files that needs no query, and holds one row group at a time. */
public final class ParquetFiles {
  private ParquetFiles() {}

  /**
   * Gives each row's values in some columns of numbers, text or maps of those, null in one that the
   * file lacks. The array is reused.
   */
  public static void forEachRow(
      ResultsFolder folder, Part part, List<String> columns, Consumer<@Nullable Object[]> action)
      throws IOException {
    try (ParquetFileReader file = open(folder, part)) {
      FileMetaData about = file.getFileMetaData();
      List<Type> types =
          columns.stream()
              .filter(about.getSchema()::containsField)
              .map(about.getSchema()::getType)
              .toList();
      int[] places = types.stream().map(Type::getName).mapToInt(columns::indexOf).toArray();
      MessageType wanted = new MessageType(about.getSchema().getName(), types);
      file.setRequestedSchema(wanted);
      @Nullable Object[] values = new Object[columns.size()];
      forEachGroup(
          file,
          group -> {
            ColumnReadStore store = columnsOf(file, group, wanted);
            Iterator<Cursor> leaves =
                wanted.getColumns().stream()
                    .map(store::getColumnReader)
                    .map(Cursor::new)
                    .iterator();
            List<Supplier<@Nullable Object>> cursors = new ArrayList<>();
            types.forEach(
                type ->
                    cursors.add(
                        type.isPrimitive()
                            ? leaves.next()::next
                            : entries(leaves.next(), leaves.next())));
            for (long left = group.getRowCount(); left > 0; left--) {
              for (int i = 0; i < places.length; i++) {
                values[places[i]] = cursors.get(i).get();
              }
              action.accept(values);
            }
          });
    }
  }

  /** A map with no entries reads as null. */
  private static Supplier<@Nullable Object> entries(Cursor keys, Cursor values) {
    return () -> {
      Map<Object, @Nullable Object> map = new HashMap<>();
      do {
        Object key = keys.next();
        Object value = values.next();
        if (key != null) {
          map.put(key, value);
        }
      } while (keys.column.getCurrentRepetitionLevel() > 0);
      return map.isEmpty() ? null : map;
    };
  }

  /** Reads the whole file, and gives it with its checksums. Throws DamagedFileException. */
  public static Part verified(ResultsFolder folder, Part part) throws IOException {
    if (!part.hasChecksums()) {
      return Audit.of(folder, part);
    }
    try (InputStream in = new CheckedFile(folder, part)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return part;
  }

  public static MessageType schemaOf(ResultsFolder folder, Part part) throws IOException {
    try (ParquetFileReader file = open(folder, part)) {
      return file.getFileMetaData().getSchema();
    }
  }

  /** Reads a new file against its checksums, and counts the rows. */
  static long readBack(ResultsFolder folder, Part part) throws IOException {
    try (ParquetFileReader file = open(folder, verified(folder, part))) {
      return file.getRecordCount();
    } catch (DamagedFileException e) {
      throw new IOException(part.path() + " does not read back, so nothing was replaced");
    }
  }

  static void forEachGroup(ParquetFileReader file, Consumer<PageReadStore> action)
      throws IOException {
    for (PageReadStore group = file.readNextRowGroup();
        group != null;
        group = file.readNextRowGroup()) {
      action.accept(group);
    }
  }

  static ColumnReadStore columnsOf(
      ParquetFileReader file, PageReadStore group, MessageType wanted) {
    return new ColumnReadStoreImpl(
        group,
        new DummyRecordConverter(wanted).getRootConverter(),
        wanted,
        file.getFileMetaData().getCreatedBy());
  }

  /** Copies the row groups of pieces with one layout, without decoding them. */
  static Part concatenate(ResultsFolder folder, List<Part> pieces, String staging)
      throws IOException {
    try (NewFile target = new NewFile(folder, staging)) {
      ParquetFileWriter joined = null;
      for (Part piece : pieces) {
        try (ParquetFileReader file = open(folder, piece)) {
          if (joined == null) {
            joined = start(target, file.getFileMetaData().getSchema());
          }
          file.appendTo(joined);
        }
      }
      Objects.requireNonNull(joined).end(Map.of());
      return target.asPart(pieces.get(0).table(), Part.rowsOf(pieces), pieces.get(0).layout());
    }
  }

  private static ParquetFileWriter start(NewFile target, MessageType schema) throws IOException {
    int whole = Integer.MAX_VALUE;
    ParquetFileWriter writer =
        new ParquetFileWriter(
            target, schema, Mode.CREATE, Packing.FILE_BYTES, 0, whole, whole, true);
    writer.start();
    return writer;
  }

  static ParquetFileReader open(ResultsFolder folder, Part part) throws IOException {
    return ParquetFileReader.open(
        new Input(folder, part),
        HadoopReadOptions.builder(folder.configuration())
            .usePageChecksumVerification(true)
            .build());
  }

  private record Input(ResultsFolder folder, Part part) implements InputFile {
    @Override
    public long getLength() {
      return part.bytes();
    }

    @Override
    public SeekableInputStream newStream() throws IOException {
      CheckedFile file = new CheckedFile(folder, part);
      return new DelegatingSeekableInputStream(file) {
        @Override
        public long getPos() {
          return file.getPos();
        }

        @Override
        public void seek(long position) {
          file.seek(position);
        }
      };
    }

    @Override
    public String toString() {
      return part.path();
    }
  }

  /** Reads one column. Text mostly repeats from row to row, and is then decoded once. */
  private static final class Cursor {
    private final ColumnReader column;
    private Binary last = Binary.EMPTY;
    private String lastText = "";

    Cursor(ColumnReader column) {
      this.column = column;
    }

    @Nullable Object next() {
      ColumnDescriptor kind = column.getDescriptor();
      Object value = null;
      if (column.getCurrentDefinitionLevel() == kind.getMaxDefinitionLevel()) {
        value =
            switch (kind.getPrimitiveType().getPrimitiveTypeName()) {
              case INT32 -> Integer.valueOf(column.getInteger());
              case INT64 -> Long.valueOf(column.getLong());
              case DOUBLE -> Double.valueOf(column.getDouble());
              default -> text(column.getBinary());
            };
      }
      column.consume();
      return value;
    }

    private String text(Binary bytes) {
      if (!bytes.equals(last)) {
        last = bytes.copy();
        lastText = bytes.toStringUsingUTF8();
      }
      return lastText;
    }
  }
}
