package io.qsweep.input;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes lines of CSV in which text stays text. */
public final class Csv {
  private static final String STARTS_A_FORMULA = "=+-@\t\r";
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[^\",\n\r]+");

  private Csv() {}

  /** Without its line end. Null is an empty cell, and a map or a collection is JSON. */
  public static String line(List<? extends @Nullable Object> values) {
    return values.stream().map(Csv::cell).collect(Collectors.joining(","));
  }

  private static String cell(@Nullable Object value) {
    if (value == null || value instanceof Number) {
      return Objects.toString(value, "");
    }
    String text =
        value instanceof Map || value instanceof Collection ? Json.of(value) : value.toString();
    // A spreadsheet would run such text as a formula.
    if (value instanceof String
        && !text.isEmpty()
        && STARTS_A_FORMULA.indexOf(text.charAt(0)) >= 0) {
      text = "'" + text;
    }
    return NEEDS_NO_QUOTES.matcher(text).matches() ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
