package io.qsweep.input;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes JSON on one line. Loading a JSON library would take longer than a whole small run. */
public final class Json {
  private Json() {}

  /** Null, numbers, booleans, collections and maps as themselves; anything else as a string. */
  public static String of(@Nullable Object value) {
    return of(value, Object::toString);
  }

  /** The same, with what {@code standIn} gives in place of each such other value. */
  public static String of(@Nullable Object value, UnaryOperator<Object> standIn) {
    StringBuilder text = new StringBuilder();
    append(text, value, standIn);
    return text.toString();
  }

  /** One {@code "key":value} of an object. */
  public static String member(String key, @Nullable Object value) {
    return of(key) + ":" + of(value);
  }

  private static void append(
      StringBuilder text, @Nullable Object value, UnaryOperator<Object> standIn) {
    if (value instanceof String word) {
      quote(text, word);
    } else if (value instanceof Double || value instanceof Float) {
      text.append(Double.isFinite(((Number) value).doubleValue()) ? value : null);
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      text.append(value);
    } else if (value instanceof Collection<?> items) {
      String separator = "";
      text.append('[');
      for (Object item : items) {
        append(text.append(separator), item, standIn);
        separator = ",";
      }
      text.append(']');
    } else if (value instanceof Map<?, ?> entries) {
      String separator = "";
      text.append('{');
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        quote(text.append(separator), String.valueOf(entry.getKey()));
        append(text.append(':'), entry.getValue(), standIn);
        separator = ",";
      }
      text.append('}');
    } else {
      append(text, standIn.apply(value), standIn);
    }
  }

  private static void quote(StringBuilder quoted, String text) {
    quoted.append('"');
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
    quoted.append('"');
  }
}
