package io.qsweep.report;

import io.qsweep.figure.Figure;
import io.qsweep.input.TextFiles;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;

/** The HTML page. It takes only plain text, and escapes all of it. */
final class Page {
  private static final String TITLE = "qsweep: ";

  private final StringBuilder links = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private int sections;

  /** Whether a file that starts so is an earlier report, or what a crash left of one. */
  static boolean isOurs(byte[] start) {
    return start.length == 0
        || new String(start, StandardCharsets.UTF_8).contains("<title>" + TITLE);
  }

  void section(String heading) {
    String id = "section-" + ++sections;
    links.append("<a href=\"#" + id + "\">" + escape(heading) + "</a>\n");
    body.append("<h2 id=\"" + id + "\">" + escape(heading) + "</h2>\n");
  }

  void note(String text) {
    if (!text.isEmpty()) {
      body.append("<p class=\"note\">" + escape(text) + "</p>\n");
    }
  }

  void table(Listing listing) {
    body.append("<div class=\"scroll\"><table>\n");
    row("th", listing.header());
    listing.rows().forEach(cells -> row("td", cells));
    body.append("</table></div>\n");
    note(listing.leftOut());
  }

  /** Shows the figure whose files are {@code name}.svg and {@code name}.png. */
  void figure(Figure figure, String name) {
    body.append("<figure><img src=\"" + name + ".svg\" alt=\"" + escape(figure.title()) + "\"")
        .append(" width=\"" + figure.width() + "\" height=\"" + figure.height() + "\">\n")
        .append("<figcaption><b>" + escape(figure.title()) + ".</b> " + escape(figure.caption()))
        .append(" <a href=\"" + name + ".svg\">SVG</a> <a href=\"" + name + ".png\">PNG</a>")
        .append("</figcaption></figure>\n");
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
        "<nav>" + links + "</nav>",
        body + "</body></html>\n");
  }

  private void row(String tag, List<String> cells) {
    body.append("<tr>");
    cells.forEach(cell -> body.append("<" + tag + ">" + escape(cell) + "</" + tag + ">"));
    body.append("</tr>\n");
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }
}
