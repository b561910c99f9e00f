package io.qsweep.figure;

import io.qsweep.input.Names;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lines of text that fit a width. Sizes are in a figure's units. */
record Text(List<String> lines, float size) {
  static final float TITLE = 13;
  static final float LABEL = 12;
  static final float SMALL = 11;

  /** Liberation Sans, which PDFBox brings. With it a figure is laid out alike on every machine. */
  static final byte[] FONT_FILE = readFont();

  static final Font FONT = createFont();

  private static final FontRenderContext EXACT_WIDTHS = new FontRenderContext(null, true, true);
  private static final int MOST_LETTERS = 300;

  /** A line ends after a phrase if it can, else after a word, and else after a letter. */
  private static final List<Pattern> BREAKS =
      Stream.of("(?<=[,:] )", "(?<= )", "\\b{g}").map(Pattern::compile).toList();

  static Text wrapped(String text, float size, double width) {
    List<String> lines = new ArrayList<>();
    for (String given : text.lines().toList()) {
      lines.add("");
      append(shortened(given), 0, lines, line -> widthOf(line.strip(), size) <= width);
    }
    return new Text(lines.stream().map(String::strip).toList(), size);
  }

  static double widthOf(String line, float size) {
    return fontFor(line, size).getStringBounds(line, EXACT_WIDTHS).getWidth();
  }

  double width() {
    return lines.stream().mapToDouble(line -> widthOf(line, size)).max().orElse(0);
  }

  double height() {
    return lines.size() * lineHeight();
  }

  double lineHeight() {
    return size + 3;
  }

  /** {@code anchor} is the share of each line that lies left of x. */
  void draw(Graphics2D graphics, double x, double top, double anchor) {
    graphics.setPaint(Color.BLACK);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      graphics.setFont(fontFor(line, size));
      if (!line.isEmpty()) {
        graphics.drawString(
            line,
            (float) (x - anchor * widthOf(line, size)),
            (float) (top + i * lineHeight() + size));
      }
    }
  }

  private static void append(String text, int level, List<String> lines, Predicate<String> fits) {
    for (String piece : BREAKS.get(level).splitAsStream(text).toList()) {
      int last = lines.size() - 1;
      if (fits.test(lines.get(last) + piece)) {
        lines.set(last, lines.get(last) + piece);
      } else if (fits.test(piece) || level == BREAKS.size() - 1) {
        lines.add(piece);
      } else {
        append(piece, level + 1, lines, fits);
      }
    }
  }

  /** Letters that our font lacks may be in one of the machine's. */
  private static Font fontFor(String line, float size) {
    return (FONT.canDisplayUpTo(line) < 0 ? FONT : new Font(Font.SANS_SERIF, Font.PLAIN, 1))
        .deriveFont(size);
  }

  /** The middle of an endless one goes, since labels often differ at their ends. */
  static String shortened(String text) {
    // XML has no way to write these, even escaped.
    String line = Names.printable(text).replaceAll("[\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    int length = line.codePointCount(0, line.length());
    if (length <= MOST_LETTERS) {
      return line;
    }
    return line.substring(0, line.offsetByCodePoints(0, MOST_LETTERS / 2))
        + "…"
        + line.substring(line.offsetByCodePoints(0, length - MOST_LETTERS / 2 + 1));
  }

  private static byte[] readFont() {
    String file = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    try (InputStream in = Text.class.getResourceAsStream(file)) {
      return Objects.requireNonNull(in, file).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Font createFont() {
    try {
      return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(FONT_FILE));
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException(e);
    }
  }
}
