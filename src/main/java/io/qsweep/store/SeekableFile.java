package io.qsweep.store;

import java.io.IOException;
import org.apache.hadoop.fs.FSInputStream;

/** A stream that only notes a seek, and leaves it to the next read. */
abstract class SeekableFile extends FSInputStream {
  /** A read adds to it what it has given. */
  long position;

  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public void seek(long target) {
    position = target;
  }

  @Override
  public long getPos() {
    return position;
  }

  @Override
  public boolean seekToNewSource(long target) {
    return false;
  }
}
