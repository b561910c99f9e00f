package io.qsweep.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** A staged file for Parquet to write. No two attempts at a task share one; closing syncs it. */
public final class NewFile implements OutputFile, Closeable {
  private final ResultsFolder folder;
  private final String path;
  private final Checksums checksums = new Checksums();
  private OutputStream out = OutputStream.nullOutputStream();
  private long bytes;

  public NewFile(ResultsFolder folder, String staging) {
    this.folder = folder;
    path = staging + "/" + UUID.randomUUID() + ".parquet";
  }

  /** The file, once it is closed. */
  public Part asPart(Table table, long rows, String layout) {
    return new Part(table, path, bytes, rows, layout, checksums.text());
  }

  @Override
  public PositionOutputStream create(long blockSizeHint) throws IOException {
    out = folder.storage().create(folder.path(path));
    return new PositionOutputStream() {
      @Override
      public long getPos() {
        return bytes;
      }

      @Override
      public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
      }

      @Override
      public void write(byte[] some, int offset, int length) throws IOException {
        out.write(some, offset, length);
        checksums.add(some, offset, length);
        bytes += length;
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }

  @Override
  public PositionOutputStream createOrOverwrite(long blockSizeHint) throws IOException {
    return create(blockSizeHint);
  }

  @Override
  public boolean supportsBlockSize() {
    return false;
  }

  @Override
  public long defaultBlockSize() {
    return 0;
  }

  /** Parquet leaves the stream open when writing fails. */
  @Override
  public void close() throws IOException {
    out.close();
  }
}
