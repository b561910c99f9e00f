package io.qsweep.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Decodes a text file, however the editor saved it. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * The text with plain newlines. An error starts with the line, for the caller to add the file.
   */
  public static String decode(byte[] bytes) {
    Charset charset = detect(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean malformed =
        charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (malformed) {
      throw new InvalidInputException(
          "line "
              + lineAt(text, text.length())
              + ": this is not "
              + charset
              + " text. Save the file as UTF-8.");
    }
    // Byte-order marks, no-break spaces and DOS's end-of-file mark are invisible to the user.
    return text.replace("\ufeff", "").replace('\u00a0', ' ').replace("\u001a", "");
  }

  /** A text file that is packaged beside a class. */
  public static String resource(Class<?> neighbour, String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return decode(in.readAllBytes());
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
