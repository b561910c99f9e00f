package io.qsweep.cli;

import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Rows in aligned columns, for people to read. */
final class TextTable {
  private static final int DIGITS = 6;

  private final List<List<String>> rows = new ArrayList<>();
  private final int[] widths;

  TextTable(List<String> header) {
    widths = new int[header.size()];
    add(header);
  }

  void add(List<? extends @Nullable Object> values) {
    List<String> cells = new ArrayList<>();
    for (Object value : values) {
      String cell = cell(value);
      widths[cells.size()] = Math.max(widths[cells.size()], cell.length());
      cells.add(cell);
    }
    rows.add(cells);
  }

  void print(PrintWriter out) {
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Numbers.rounded(number, DIGITS);
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner entries = new StringJoiner(", ", "{", "}");
      map.forEach((key, item) -> entries.add(cell(key) + ": " + cell(item)));
      return entries.toString();
    }
    if (value instanceof Collection<?> list) {
      return list.stream().map(TextTable::cell).toList().toString();
    }
    return Names.printable(String.valueOf(value));
  }
}
