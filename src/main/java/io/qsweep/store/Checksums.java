package io.qsweep.store;

import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * The CRC-32 of each block of a file, as text for the manifest. Parquet's own checksums leave out
 * the pages' headers and the footer, and other numbers can be read through a fault in those.
 */
final class Checksums {
  /** A reader fetches whole blocks, and a manifest has eight digits for each. */
  static final int BLOCK_BYTES = 1 << 20;

  private static final int DIGITS = 8;

  private final StringBuilder ofWholeBlocks = new StringBuilder();
  private final CRC32 last = new CRC32();
  private int bytesInLast;

  /** Takes the file's next bytes. */
  void add(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, BLOCK_BYTES - bytesInLast);
      last.update(bytes, offset + done, count);
      done += count;
      bytesInLast = (bytesInLast + count) % BLOCK_BYTES;
      if (bytesInLast == 0) {
        ofWholeBlocks.append(digits(last));
        last.reset();
      }
    }
  }

  String text() {
    return ofWholeBlocks + (bytesInLast > 0 ? digits(last) : "");
  }

  /** Whether the first {@code length} bytes are the file's block of that number. */
  static boolean match(String text, int block, byte[] bytes, int length) {
    CRC32 found = new CRC32();
    found.update(bytes, 0, length);
    return text.startsWith(digits(found), block * DIGITS);
  }

  private static String digits(CRC32 checksum) {
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
