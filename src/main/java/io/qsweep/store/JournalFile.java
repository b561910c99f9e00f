package io.qsweep.store;

import io.qsweep.solver.RunColumn;
import io.qsweep.solver.RunResult;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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

  private final List<byte[]> payloads =
      new ArrayList<>(List.of(String.join(",", COLUMNS).getBytes(StandardCharsets.UTF_8)));
  private long bytes;

  public void add(long id, RunResult result) throws IOException {
    byte[] entry = JournalEntry.encode(id, result);
    payloads.add(entry);
    bytes += entry.length;
  }

  public boolean isEmpty() {
    return payloads.size() == 1;
  }

  public long sizeInBytes() {
    return bytes;
  }

  /** The whole runs in as much of a file as had been written when it was listed. */
  public static List<JournalEntry> read(ResultsFolder folder, Contents.Pending file)
      throws IOException {
    try (InputStream in = folder.storage().files.open(folder.path(file.path()))) {
      return entries(new BufferedInputStream(in), file.bytes());
    } catch (FileNotFoundException e) {
      throw Reading.overtaken(file.path());
    }
  }

  void writeTo(OutputStream out) throws IOException {
    for (byte[] payload : payloads) {
      out.write(
          ByteBuffer.allocate(FRAME).putInt(payload.length).putInt(checksum(payload)).array());
      out.write(payload);
    }
  }

  static List<JournalEntry> entries(InputStream content, long length) throws IOException {
    List<byte[]> frames = frames(new DataInputStream(content), length);
    if (frames.isEmpty()) {
      return List.of();
    }
    String header = new String(frames.get(0), StandardCharsets.UTF_8);
    int[] positions = Arrays.stream(header.split(",", -1)).mapToInt(COLUMNS::indexOf).toArray();
    return frames.stream().skip(1).map(frame -> new JournalEntry(frame, positions)).toList();
  }

  private static List<byte[]> frames(DataInputStream in, long bytes) throws IOException {
    List<byte[]> frames = new ArrayList<>();
    for (long left = bytes; left >= FRAME; ) {
      int length = in.readInt();
      int checksum = in.readInt();
      left -= FRAME + (long) length;
      if (length <= 0 || left < 0) {
        break;
      }
      byte[] payload = new byte[length];
      in.readFully(payload);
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
