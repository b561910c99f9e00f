package io.qsweep.report;

import io.qsweep.input.Names;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A table for LaTeX, which needs no package. Whatever a cell holds is set as text. */
final class Latex {
  /** A column with a longer cell is set as a paragraph. */
  private static final int MOST_LETTERS = 28;

  private static final Map<Integer, String> COMMANDS =
      Map.of(
          (int) '\\',
          "textbackslash",
          (int) '~',
          "textasciitilde",
          (int) '^',
          "textasciicircum",
          (int) '<',
          "textless",
          (int) '>',
          "textgreater",
          (int) '|',
          "textbar",
          (int) '`',
          "textasciigrave",
          (int) '\'',
          "textquotesingle");

  /** The combining marks that every font encoding has, and their commands. */
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENTS = "`'^~=u.\"rHvc";

  /** LaTeX reads these as they are. */
  private static final String KNOWN = "ßæÆøØœŒłŁ–—‘’“”…×°±µ";

  /** Those that have a command. */
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

  private Latex() {}

  /** {@code notes} become comments above it. */
  static String table(Listing listing, List<String> notes) {
    StringBuilder text = new StringBuilder();
    notes.stream()
        .filter(note -> !note.isEmpty())
        // TeX reads two carets as a character's code, even that of a line's end.
        .forEach(
            note ->
                text.append("% ")
                    .append(Names.printable(note).replaceAll("\\^(?=\\^)", "^ "))
                    .append('\n'));
    text.append("\\begin{tabular}{");
    for (int column = 0; column < listing.header().size(); column++) {
      int index = column;
      boolean isLong =
          listing.rows().stream().anyMatch(row -> row.get(index).length() > MOST_LETTERS);
      text.append(isLong ? "p{13em}" : "l");
    }
    text.append("}\n\\hline\n").append(row(listing.header())).append("\\hline\n");
    listing.rows().forEach(cells -> text.append(row(cells)));
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  static String escape(String text) {
    return Normalizer.normalize(Names.printable(text), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Latex::escape)
        .collect(Collectors.joining())
        // Two hyphens would become a dash, and two commas a quotation mark.
        .replaceAll("([-,])(?=\\1)", "$1{}");
  }

  private static String escape(int letter) {
    String plain = Character.toString(letter);
    String apart = Normalizer.normalize(plain, Normalizer.Form.NFD);
    if (COMMANDS.containsKey(letter)) {
      return "\\" + COMMANDS.get(letter) + "{}";
    } else if ("_%&#{}$".contains(plain)) {
      return "\\" + plain;
    } else if ("[*".contains(plain)) {
      // At the start of a row, the line break before would take it for its own.
      return "{" + plain + "}";
    } else if (letter == '"') {
      return "\\texttt{\\char34}";
    } else if (letter < 0x7f || KNOWN.contains(plain)) {
      return plain;
    } else if (apart.matches("[A-Za-z][" + MARKS + "]")) {
      return "\\" + ACCENTS.charAt(MARKS.indexOf(apart.charAt(1))) + "{" + apart.charAt(0) + "}";
    } else if (GREEK.contains(plain)) {
      return "\\ensuremath{\\" + greekName(letter) + "}";
    }
    // pdfLaTeX stops at a letter that it lacks, so there its number stands in.
    return "\\ifdefined\\Umathchar %s\\else{[}U+%04X]\\fi{}".formatted(plain, letter);
  }

  private static String greekName(int letter) {
    String name = Character.getName(letter).replaceAll(".* ", "").replace("LAMDA", "LAMBDA");
    String lower = name.toLowerCase(Locale.ROOT);
    return Character.isUpperCase(letter) ? name.charAt(0) + lower.substring(1) : lower;
  }
}
