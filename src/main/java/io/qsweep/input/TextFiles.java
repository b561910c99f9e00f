package io.qsweep.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntSupplier;

/** Decodes a text file, however the editor saved it. */
public final class TextFiles {
  /** A noncharacter, which no text has. */
  private static final String UNREADABLE = "\ufdd0";

  private TextFiles() {}

  /**
   * The text with plain newlines. Bytes of another encoding do no harm in a comment, so they are
   * only marked, for {@link #requireReadable}.
   */
  public static String decode(byte[] bytes) {
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    detect(bytes)
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .replaceWith(UNREADABLE)
        .decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    // Byte-order marks, no-break spaces and DOS's end-of-file mark are invisible to the user.
    return text.replace("\ufeff", "").replace('\u00a0', ' ').replace("\u001a", "");
  }

  /** Refuses a piece of decoded text that had such bytes. The error starts with the line. */
  public static void requireReadable(String piece, IntSupplier line) {
    if (piece.contains(UNREADABLE)) {
      throw new InvalidInputException(
          "line " + line.getAsInt() + ": this is not UTF-8 text. Save the file as UTF-8.");
    }
  }

  /**
   * Up to so many bytes of a file on this machine. Throws InvalidInputException if there is none.
   */
  public static byte[] read(String file, int limit) {
    try {
      Path path = Path.of(file);
      if (Files.isDirectory(path)) {
        throw new InvalidInputException(file + " is a folder. Name a file.");
      }
      if (!Files.exists(path)) {
        throw new InvalidInputException("there is no file " + file + ". Check the path.");
      }
      try (InputStream in = Files.newInputStream(path)) {
        return in.readNBytes(limit);
      }
    } catch (IOException | InvalidPathException e) {
      throw Causes.unreadable(file, e);
    }
  }

  /** A text file that is packaged beside a class. */
  public static String resource(Class<?> neighbour, String name) {
    try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return decode(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The line, from 1, of the character at an index. */
  public static int lineAt(String text, int index) {
    return 1 + (int) text.substring(0, index).chars().filter(c -> c == '\n').count();
  }

  /** YAML's own rule: a byte-order mark, or else the zero bytes of an ASCII first character. */
  private static Charset detect(byte[] bytes) {
    int[] head = {1, 1, 1, 1};
    for (int i = 0; i < Math.min(head.length, bytes.length); i++) {
      head[i] = bytes[i] & 0xff;
    }
    if (head[0] == 0 && head[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head[2] == 0 && head[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head[0] == 0 || (head[0] == 0xfe && head[1] == 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    if (head[1] == 0 || (head[0] == 0xff && head[1] == 0xfe)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
