package io.qsweep.data;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.util.regex.Pattern;

/** Reads the cells of one file as numbers, and sees that they agree on what a comma means. */
final class Cells {
  /** As 1,250 is, which may be 1.25 or 1250. */
  private static final Pattern PERHAPS_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  /** The first line of each kind; 0 while there is none. */
  private long withPoint;

  private long withComma;
  private boolean commaIsDecimal;

  /** NaN unless it is a finite decimal number, with a point or a comma. */
  static double value(String cell) {
    // Java would also take 1f, 0x1p3 and Infinity.
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean between = c == ',' && i > 0 && i + 1 < cell.length();
      if (!((c >= '0' && c <= '9') || between || ".+-eE".indexOf(c) >= 0)) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(cell.replace(',', '.'));
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  double read(String cell, long line) {
    double value = value(cell);
    if (Double.isNaN(value)) {
      throw new InvalidInputException(
          "line %s: %s is no number. Correct it, or start the line with # to leave it out."
              .formatted(line, cell.isEmpty() ? "an empty cell" : Names.quote(cell)));
    }
    if (cell.indexOf(',') >= 0) {
      withComma = withComma == 0 ? line : withComma;
      commaIsDecimal = commaIsDecimal || !PERHAPS_THOUSANDS.matcher(cell).matches();
    } else if (withPoint == 0 && cell.indexOf('.') >= 0) {
      withPoint = line;
    }
    return value;
  }

  /** Call it once all are read. */
  void requireUnambiguous() {
    if (withComma > 0 && withPoint > 0) {
      throw new InvalidInputException(
          "line %s: a number has a comma, and one on line %s a point, so one of them may mark thousands. Use one decimal mark, and none for thousands."
              .formatted(withComma, withPoint));
    }
    if (withComma > 0 && !commaIsDecimal) {
      throw new InvalidInputException(
          "line %s: every comma has three digits after it, so it may mark decimals or thousands. Write decimals with a point, and thousands with no mark."
              .formatted(withComma));
    }
  }
}
