package io.qsweep.store;

import java.io.IOException;

/** Every read of a table's file, by Spark or not. It gives no byte that fails its checksum. */
final class CheckedFile extends SeekableFile {
  /** The storage failed, which says nothing about the file. */
  static final class Unreachable extends IOException {
    private static final long serialVersionUID = 1L;

    Unreachable(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private static final int NONE = -1;

  private final ResultsFolder folder;
  private final Part part;
  private final MovableFile file;
  private final byte[] block;
  private int blockNumber = NONE;

  CheckedFile(ResultsFolder folder, Part part) throws IOException {
    this.folder = folder;
    this.part = part.hasChecksums() ? part : Audit.remembered(folder, part);
    file = new MovableFile(folder, part.path(), part.bytes());
    block = new byte[(int) Math.min(Checksums.BLOCK_BYTES, part.bytes())];
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0 || position >= part.bytes()) {
      return length == 0 ? 0 : -1;
    }
    int start = (int) (position % Checksums.BLOCK_BYTES);
    int blockBytes = (int) Math.min(block.length, part.bytes() - (position - start));
    int wanted = (int) (position / Checksums.BLOCK_BYTES);
    if (wanted != blockNumber) {
      fetch(wanted, blockBytes);
    }
    int count = Math.min(length, blockBytes - start);
    System.arraycopy(block, start, into, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void fetch(int number, int bytes) throws IOException {
    blockNumber = NONE;
    int found;
    try {
      file.seek((long) number * Checksums.BLOCK_BYTES);
      found = file.readNBytes(block, 0, bytes);
    } catch (IOException e) {
      throw new Unreachable(e);
    }
    if (found < bytes || !Checksums.match(part.checksums(), number, block, bytes)) {
      throw new DamagedFileException(folder, part);
    }
    blockNumber = number;
  }
}
