package io.qsweep.tables;

import io.qsweep.store.NewFile;
import io.qsweep.store.Part;
import io.qsweep.store.ResultsFolder;
import io.qsweep.store.Table;
import io.qsweep.store.Transaction;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * Writes one task's rows of a table to a staged file. Spark's own writer would commit by renaming,
 * could not sync, and would not say what it wrote.
 */
final class PieceWriter implements Closeable {
  /** Where a transaction's pieces go, and how they are compressed. */
  record Target(String staging, CompressionCodecName codec) implements Serializable {
    static Target of(Transaction transaction, SparkSession spark) {
      String name = spark.conf().get("spark.sql.parquet.compression.codec");
      return new Target(
          transaction.staging(),
          CompressionCodecName.fromConf(name.equalsIgnoreCase("none") ? null : name));
    }
  }

  /** Writing and reading each hold a row group, which is this and one more row. */
  private static final long ROW_GROUP_BYTES = 16L << 20;

  private final ResultsFolder folder;
  private final Table table;
  private final Target target;
  private final NewFile file;
  private @Nullable ParquetWriter<InternalRow> writer;
  private long rows;

  PieceWriter(ResultsFolder folder, Table table, Target target) {
    this.folder = folder;
    this.table = table;
    this.target = target;
    file = new NewFile(folder, target.staging());
  }

  void write(InternalRow row) throws IOException {
    started().write(row);
    rows++;
  }

  /** The piece, or none if there were no rows. */
  List<Part> finish() throws IOException {
    return rows == 0 ? List.of() : List.of(finishEvenIfEmpty());
  }

  Part finishEvenIfEmpty() throws IOException {
    started().close();
    return file.asPart(table, rows, Schemas.layout(table));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private ParquetWriter<InternalRow> started() throws IOException {
    if (writer == null) {
      Builder builder =
          new Builder(file, new RowEncoding(Schemas.stored(table)))
              .withConf(folder.configuration())
              .withRowGroupSize(ROW_GROUP_BYTES)
              .withCompressionCodec(target.codec());
      if (table == Table.FIELDS) {
        // A row can be 64 MB. Solutions hardly compress, and where one does, a row group's size
        // would no longer bound a reader's memory.
        builder
            .withCompressionCodec(CompressionCodecName.UNCOMPRESSED)
            .withDictionaryEncoding("solution.list.element", false)
            .withDictionaryEncoding("parameters.list.element", false)
            .withMinRowCountForPageSizeCheck(1)
            .withMaxRowCountForPageSizeCheck(1);
      }
      writer = builder.build();
    }
    return writer;
  }

  private static final class Builder extends ParquetWriter.Builder<InternalRow, Builder> {
    private final RowEncoding encoding;

    Builder(NewFile file, RowEncoding encoding) {
      super(file);
      this.encoding = encoding;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor is not in Spark 3.5's Parquet.
    protected WriteSupport<InternalRow> getWriteSupport(Configuration unused) {
      return encoding;
    }
  }
}
