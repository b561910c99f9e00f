package io.qsweep.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/**
 * Panels in rows under a title, with one legend below. Sizes are in CSS pixels.
 *
 * @param kind the start of its file name
 * @param caption what the page says under it
 */
public record Figure(
    String kind,
    String title,
    String caption,
    List<JFreeChart> panels,
    int columns,
    int panelWidth,
    int panelHeight,
    Title legend) {
  private static final int TITLE_HEIGHT = 44;
  private static final int LEGEND_HEIGHT = 52;
  private static final int LINE_HEIGHT = 15;
  private static final int LEAST_WIDTH = 520;

  public int width() {
    int forTwoLinesOfTitle = Math.min(2 * LEAST_WIDTH, 5 * title.length());
    return Math.max(Math.max(LEAST_WIDTH, forTwoLinesOfTitle), columns * panelWidth);
  }

  /** A panel's height allows for two lines of heading. */
  private int rowHeight() {
    long lines =
        panels.stream()
            .map(JFreeChart::getTitle)
            .mapToLong(heading -> heading == null ? 0 : heading.getText().lines().count())
            .max()
            .orElse(0);
    return panelHeight + LINE_HEIGHT * (int) Math.max(0, lines - 2);
  }

  public int height() {
    return TITLE_HEIGHT + (panels.size() + columns - 1) / columns * rowHeight() + LEGEND_HEIGHT;
  }

  public void draw(Graphics2D graphics) {
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width(), height());
    Title heading = new TextTitle(Charts.shortened(title, width() / 4), Charts.TITLE_FONT);
    drawCentred(graphics, heading, 0, TITLE_HEIGHT);
    double each = (double) width() / columns;
    for (int i = 0; i < panels.size(); i++) {
      double left = i % columns * each;
      int top = TITLE_HEIGHT + i / columns * rowHeight();
      panels.get(i).draw(graphics, new Rectangle2D.Double(left, top, each, rowHeight()));
    }
    drawCentred(graphics, legend, height() - LEGEND_HEIGHT, LEGEND_HEIGHT);
  }

  private void drawCentred(Graphics2D graphics, Title block, int top, int height) {
    Size2D size =
        block.arrange(
            graphics, new RectangleConstraint(new Range(0, width() - 20), new Range(0, height)));
    double x = (width() - size.width) / 2;
    double y = top + Math.max(0, height - size.height) / 2;
    block.draw(graphics, new Rectangle2D.Double(x, y, size.width, size.height));
  }
}
