package io.qsweep.store;

import io.qsweep.solver.RunColumn;
import io.qsweep.solver.RunResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The content of one journal file: the column names and then one run after another, each framed by
 * its length and checksum. A file that a crash cut short gives the runs that are whole.
 */
public final class JournalFile {
  private static final List<String> COLUMNS = RunColumn.ALL.stream().map(RunColumn::name).toList();
  private static final int FRAME = 2 * Integer.BYTES;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private int runs;

  public JournalFile() {
    frame(String.join(",", COLUMNS).getBytes(StandardCharsets.UTF_8));
  }

  public void add(long id, RunResult result) throws IOException {
    frame(JournalEntry.encode(id, result));
    runs++;
  }

  public boolean isEmpty() {
    return runs == 0;
  }

  public int sizeInBytes() {
    return bytes.size();
  }

  public byte[] content() {
    return bytes.toByteArray();
  }

  public static List<JournalEntry> entries(byte[] content) {
    List<byte[]> frames = frames(ByteBuffer.wrap(content));
    if (frames.isEmpty()) {
      return List.of();
    }
    String header = new String(frames.get(0), StandardCharsets.UTF_8);
    int[] positions = Arrays.stream(header.split(",", -1)).mapToInt(COLUMNS::indexOf).toArray();
    return frames.stream().skip(1).map(frame -> new JournalEntry(frame, positions)).toList();
  }

  private void frame(byte[] payload) {
    bytes.writeBytes(
        ByteBuffer.allocate(FRAME).putInt(payload.length).putInt(checksum(payload)).array());
    bytes.writeBytes(payload);
  }

  private static List<byte[]> frames(ByteBuffer in) {
    List<byte[]> frames = new ArrayList<>();
    while (in.remaining() >= FRAME) {
      int length = in.getInt();
      int checksum = in.getInt();
      if (length <= 0 || length > in.remaining()) {
        break;
      }
      byte[] payload = new byte[length];
      in.get(payload);
      if (checksum(payload) != checksum) {
        break;
      }
      frames.add(payload);
    }
    return frames;
  }

  private static int checksum(byte[] payload) {
    CRC32 crc = new CRC32();
    crc.update(payload);
    return (int) crc.getValue();
  }
}
