package io.qsweep.job;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a job file, however the editor saved it. */
final class JobText {
  private JobText() {}

  static String decode(byte[] bytes) {
    Charset charset = detect(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean malformed =
        charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (malformed) {
      throw new JobException(
          lineAt(text, text.length()), "this is not " + charset + " text. Save the file as UTF-8.");
    }
    // Byte-order marks, no-break spaces and DOS's end-of-file mark are invisible to the user.
    text = text.replace("\ufeff", "").replace('\u00a0', ' ').replace("\u001a", "");
    // JSON may be indented with tabs, which YAML forbids.
    return isJson(text) ? text.replace('\t', ' ') : text;
  }

  static boolean isJson(String text) {
    return text.stripLeading().startsWith("{");
  }

  static int lineAt(String text, int index) {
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
