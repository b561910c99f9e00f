package io.qsweep.data;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.TextFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads rows of x and value, or of x, y and value, as spreadsheets, instruments and scripts save
 * them.
 */
public final class DataFile {
  /** Room for the most rows, of three numbers with all their digits. */
  public static final int MAX_BYTES = 160 << 20;

  /** A space stands for any run of spaces and tabs. Of two that fit as well, the first counts. */
  private static final List<Character> SEPARATORS = List.of(';', ',', ' ');

  /** The separator is told from this many characters at the end, where no title is. */
  private static final int SAMPLE = 4000;

  /** What stands in a row of numbers, and would not start a title. */
  private static final Pattern LIKE_A_NUMBER =
      Pattern.compile("(?i).*\\p{Nd}.*|[-+.]*(nan|n/?a|inf|null|#.*)?");

  /** What follows the # of a row that starts with a spreadsheet's error, such as #DIV/0!. */
  private static final Pattern FAILED_CELL =
      Pattern.compile("(\\p{Lu}[\\p{Lu}/0]*[!?]|N/?[ADV])[,; ]+[-+.\"#\\d].*");

  private final Cells numbers = new Cells();
  private double[][] columns = {};
  private int[] lines = new int[64];
  private int rows;

  private DataFile() {}

  /**
   * Throws InvalidInputException, which starts with the location and has the line of any one at
   * fault.
   */
  public static DataTable read(String location, byte[] content) {
    if (content.length > MAX_BYTES) {
      throw new InvalidInputException(
          "%s is larger than %s MB. Keep fewer rows or digits."
              .formatted(location, MAX_BYTES >> 20));
    }
    try {
      return new DataFile()
          .table(TextFiles.decode(content).replace('\u2212', '-').replace('\t', ' '));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(location + ", " + e.getMessage());
    } catch (CsvParseException e) {
      throw new InvalidInputException(
          location + " has a line too long to be a row of numbers. Save it as CSV.");
    }
  }

  private DataTable table(String text) {
    char separator = separator(text);
    CsvRecord above = null;
    for (CsvRecord record : records(text, separator)) {
      if (record.isComment()) {
        requireComment(record);
        continue;
      }
      List<String> cells = cells(record, separator);
      if (cells.isEmpty()) {
        continue;
      }
      if (rows == 0 && !isRowOfNumbers(cells)) {
        above = record;
        continue;
      }
      if (rows == 0) {
        columns = new double[cells.size()][lines.length];
        if (above != null) {
          checkHeader(above, separator);
        }
      }
      add(cells, record.getStartingLineNumber());
    }
    if (rows == 0) {
      throw new InvalidInputException(
          "no line has two or three numbers and nothing else. Save it as CSV, with the columns x and value, or x, y and value.");
    }
    numbers.requireUnambiguous();
    Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], rows));
    return DataTable.of(columns, row -> "line " + lines[row]);
  }

  private static void requireComment(CsvRecord record) {
    Matcher failed = FAILED_CELL.matcher(record.getField(0));
    if (failed.matches()) {
      throw new InvalidInputException(
          "line %s: #%s is no number. Correct it, or drop the row."
              .formatted(record.getStartingLineNumber(), failed.group(1)));
    }
  }

  private void add(List<String> cells, long line) {
    if (columns.length > 3) {
      throw new InvalidInputException(
          "line %s: it has %s numbers. Keep the columns x and value, or x, y and value; with decimal commas, put semicolons between them."
              .formatted(line, cells.size()));
    }
    if (rows == DataTable.MAX_ROWS) {
      throw new InvalidInputException(
          "line %s: there are more than %s rows. Keep fewer.".formatted(line, rows));
    }
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, 2 * rows);
      Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], lines.length));
    }
    for (int column = 0; column < Math.min(columns.length, cells.size()); column++) {
      columns[column][rows] = numbers.read(cells.get(column), line);
    }
    if (cells.size() != columns.length) {
      throw new InvalidInputException(
          "line %s: the rows have %s cells, and this one %s. Give every row as many."
              .formatted(line, columns.length, cells.size()));
    }
    lines[rows++] = (int) line;
  }

  /** The line above the numbers may be a row with a fault, or name the columns in another order. */
  private void checkHeader(CsvRecord header, char separator) {
    List<String> cells = cells(header, separator);
    long line = header.getStartingLineNumber();
    boolean asWide =
        cells.size() == columns.length
            || (separator != ' ' && header.getFieldCount() == columns.length);
    boolean isFaulty =
        asWide
            && LIKE_A_NUMBER.matcher(cells.get(0)).matches()
            && cells.stream().anyMatch(cell -> !Double.isNaN(Cells.value(cell)));
    boolean hasRemark =
        cells.size() > columns.length && isRowOfNumbers(cells.subList(0, columns.length));
    if (isFaulty || hasRemark) {
      add(cells, line);
    }
    List<String> names =
        cells.stream()
            .map(cell -> cell.toLowerCase(Locale.ROOT).replaceFirst("(?s)\\P{L}.*", ""))
            .toList();
    if (asWide && names.indexOf("x") > 0) {
      throw new InvalidInputException(
          "line %s: x heads column %s. Put the columns in the order x and value, or x, y and value, with no other before them."
              .formatted(line, names.indexOf("x") + 1));
    }
  }

  private static char separator(String text) {
    int end = text.length();
    while (end > 0 && !Character.isDigit(text.charAt(end - 1))) {
      end--;
    }
    // A quoted cell ends after its last digit.
    int lineEnd = text.indexOf('\n', end);
    String sample =
        text.substring(
            text.lastIndexOf('\n', end - SAMPLE) + 1, lineEnd < 0 ? text.length() : lineEnd);
    return Collections.max(
        SEPARATORS,
        Comparator.comparingLong(
            separator ->
                records(sample, separator).stream()
                    .filter(record -> isRowOfNumbers(cells(record, separator)))
                    .count()));
  }

  private static CsvReader<CsvRecord> records(String text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .commentStrategy(CommentStrategy.READ)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .ofCsvRecord(text);
  }

  /** Without the spaces round each, and the empty ones that pad a row. */
  private static List<String> cells(CsvRecord record, char separator) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String cell = record.getField(i).strip();
      if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static boolean isRowOfNumbers(List<String> cells) {
    return cells.size() > 1 && cells.stream().noneMatch(cell -> Double.isNaN(Cells.value(cell)));
  }
}
