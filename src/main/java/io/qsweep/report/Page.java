package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.figure.FigureFiles;
import io.qsweep.input.TextFiles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** The HTML page. It takes only plain text, and escapes all of it. */
final class Page {
  private static final String TITLE = "qsweep: ";

  /** Its link, and those of its figures. */
  private record Section(String link, List<String> figures) {
    String html() {
      String items =
          figures.stream().map(link -> "<li>" + link + "</li>").collect(Collectors.joining("\n"));
      return "<li>" + link + (items.isEmpty() ? "" : "<ul>" + items + "</ul>") + "</li>\n";
    }
  }

  private final List<Section> contents = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();

  /** Whether a file that starts so is an earlier report, or what a crash left of one. */
  static boolean isOurs(byte[] start) {
    return start.length == 0
        || new String(start, StandardCharsets.UTF_8).contains("<title>" + TITLE);
  }

  void section(String heading) {
    String id = "section-" + (contents.size() + 1);
    contents.add(new Section(link("#" + id, heading), new ArrayList<>()));
    body.append("<h2 id=\"" + id + "\">" + escape(heading) + "</h2>\n");
  }

  void note(String text) {
    if (!text.isEmpty()) {
      body.append("<p class=\"note\">" + escape(text) + "</p>\n");
    }
  }

  /** {@code latex} is the name of its file. */
  void table(Listing listing, String latex) {
    body.append("<div class=\"scroll\"><table>\n");
    row("th", listing.header());
    listing.rows().forEach(cells -> row("td", cells));
    body.append("</table></div>\n");
    note(listing.leftOut());
    body.append("<p class=\"note\">" + link(latex, "LaTeX") + "</p>\n");
  }

  /** Shows the figure whose files have this name, before their endings. */
  void figure(Figure figure, FigureFiles files, String name) {
    contents.get(contents.size() - 1).figures().add(link("#" + name, figure.title()));
    body.append(
            "<figure id=\""
                + name
                + "\"><img src=\""
                + name
                + ".svg\" alt=\""
                + escape(figure.title())
                + "\"")
        .append(" width=\"" + files.width() + "\" height=\"" + files.height() + "\">\n")
        .append("<figcaption><b>" + escape(figure.title()) + ".</b> " + escape(figure.caption()));
    FigureFiles.ENDINGS.forEach(
        ending -> body.append(" " + link(name + "." + ending, ending.toUpperCase(Locale.ROOT))));
    body.append("</figcaption></figure>\n");
  }

  String html(String name, String lead) {
    String title = TITLE + name;
    return String.join(
        "\n",
        "<!DOCTYPE html>",
        "<html lang=\"en\"><head><meta charset=\"utf-8\">",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
        "<title>" + escape(title) + "</title>",
        "<style>" + TextFiles.resource(Page.class, "page.css") + "</style></head><body>",
        "<h1>" + escape(title) + "</h1>",
        "<p>" + escape(lead) + "</p>",
        contents.stream()
            .map(Section::html)
            .collect(Collectors.joining("", "<nav><b>Contents</b><ol>\n", "</ol></nav>")),
        body + "</body></html>\n");
  }

  private void row(String tag, List<String> cells) {
    body.append("<tr>");
    cells.forEach(cell -> body.append("<" + tag + ">" + escape(cell) + "</" + tag + ">"));
    body.append("</tr>\n");
  }

  private static String link(String target, String text) {
    return "<a href=\"" + target + "\">" + escape(text) + "</a>";
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }
}
