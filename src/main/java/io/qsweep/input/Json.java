package io.qsweep.input;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes JSON on one line. Loading a JSON library would take longer than a whole small run. */
public final class Json {
  private Json() {}

  /** Null, numbers, booleans, collections and maps as themselves; anything else as a string. */
  public static String of(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue()) ? value.toString() : "null";
    }
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return String.valueOf(value);
    }
    if (value instanceof Collection<?> items) {
      StringJoiner array = new StringJoiner(",", "[", "]");
      items.forEach(item -> array.add(of(item)));
      return array.toString();
    }
    if (value instanceof Map<?, ?> entries) {
      StringJoiner object = new StringJoiner(",", "{", "}");
      entries.forEach((key, item) -> object.add(member(String.valueOf(key), item)));
      return object.toString();
    }
    return quote(value.toString());
  }

  /** One {@code "key":value} of an object. */
  public static String member(String key, @Nullable Object value) {
    return quote(key) + ":" + of(value);
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c < ' ') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
