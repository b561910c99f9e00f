package io.qsweep.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;

/** Places a figure's parts. Each label is measured and given its room, so none covers another. */
final class Layout {
  /** This makes the smallest text 7.4 points in print. */
  static final double POINTS_A_UNIT = 0.675;

  private static final double EDGE = 4;
  private static final double BETWEEN_PLOTS = 2 * Ticks.OVERHANG;
  private static final double BETWEEN_PARTS = 12;
  private static final double UNDER_A_PLOT = 18;
  private static final double BESIDE_NUMBERS = 11;

  /** Of all the plots in a column, so that a figure and its caption fit on a page. */
  private static final double MOST_HEIGHT = 620;

  private final Figure figure;
  private final Text title;
  private final List<List<Panel>> rows;

  /** Left of each column's plots. */
  private final double[] margins;

  private final double plotWidth;
  private final double heightOfASquare;

  Layout(Figure figure, boolean titled) {
    this.figure = figure;
    title = Text.wrapped(titled ? figure.title() : "", Text.TITLE, width() - 2 * EDGE);
    int columns = figure.columns();
    List<Panel> panels = figure.panels();
    rows =
        IntStream.iterate(0, first -> first < panels.size(), first -> first + columns)
            .mapToObj(first -> panels.subList(first, Math.min(panels.size(), first + columns)))
            .toList();
    double shapes = rows.stream().mapToDouble(row -> shapeOf(row.get(0))).sum();
    // The labels' room hangs on the plots' height, so that comes first, from a guess at the width.
    heightOfASquare = Math.min(MOST_HEIGHT / shapes, (width() - 40.0) / columns - BETWEEN_PLOTS);
    margins = new double[columns];
    for (int i = 0; i < panels.size(); i++) {
      for (Panel.Part part : panels.get(i).parts()) {
        margins[i % columns] = Math.max(margins[i % columns], marginOf(part));
      }
    }
    plotWidth =
        (width() - Arrays.stream(margins).sum() - EDGE - Ticks.OVERHANG - betweenColumns())
            / columns;
  }

  int width() {
    return (int) (figure.span().points / POINTS_A_UNIT);
  }

  int height() {
    double panels = rows.stream().mapToDouble(this::heightOf).sum();
    return (int) Math.ceil(top() + panels + figure.key().height(width()) + EDGE);
  }

  void draw(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width(), height());
    title.draw(graphics, width() / 2.0, EDGE, 0.5);
    double top = top();
    for (List<Panel> row : rows) {
      double left = EDGE;
      for (int column = 0; column < row.size(); column++) {
        draw(
            graphics,
            row.get(column),
            left + margins[column],
            top + overPlots(row),
            margins[column]);
        left += margins[column] + plotWidth + gapBefore(column + 1);
      }
      top += heightOf(row);
    }
    figure.key().draw(graphics, top, width());
  }

  private void draw(Graphics2D graphics, Panel panel, double left, double top, double margin) {
    Text heading = headingOf(panel);
    heading.draw(graphics, left + plotWidth / 2, top - heading.height() - EDGE, 0.5);
    double y = top;
    for (Panel.Part part : panel.parts()) {
      Rectangle2D area = new Rectangle2D.Double(left, y, plotWidth, heightOf(part));
      // With no room of their own, the axes are drawn round the area.
      part.plot().setFixedDomainAxisSpace(new AxisSpace(), false);
      part.plot().setFixedRangeAxisSpace(new AxisSpace(), false);
      part.plot().draw(graphics, area, null, null, null);
      AffineTransform level = graphics.getTransform();
      graphics.translate(left - margin, area.getCenterY());
      graphics.rotate(-Math.PI / 2);
      labelOf(part).draw(graphics, 0, 0, 0.5);
      graphics.setTransform(level);
      y = area.getMaxY() + BETWEEN_PARTS;
    }
    acrossOf(panel).draw(graphics, left + plotWidth / 2, y - BETWEEN_PARTS + UNDER_A_PLOT, 0.5);
  }

  private double top() {
    return title.height() + 2 * EDGE;
  }

  private double betweenColumns() {
    return IntStream.range(1, margins.length).mapToDouble(this::gapBefore).sum();
  }

  /** A column's own labels already keep it from the last. */
  private double gapBefore(int column) {
    return column < margins.length && margins[column] > 0 ? Ticks.OVERHANG : BETWEEN_PLOTS;
  }

  private double heightOf(List<Panel> row) {
    double plots =
        row.get(0).parts().stream().mapToDouble(part -> heightOf(part) + BETWEEN_PARTS).sum();
    double label = row.stream().mapToDouble(panel -> acrossOf(panel).height()).max().orElse(0);
    return overPlots(row) + plots + (label == 0 ? 0 : UNDER_A_PLOT + label - EDGE);
  }

  private double overPlots(List<Panel> row) {
    double heading = row.stream().mapToDouble(panel -> headingOf(panel).height()).max().orElse(0);
    return heading == 0 ? 0 : heading + EDGE;
  }

  private double heightOf(Panel.Part part) {
    return Math.rint(part.shape() * heightOfASquare);
  }

  private static double shapeOf(Panel panel) {
    return panel.parts().stream().mapToDouble(Panel.Part::shape).sum();
  }

  private double marginOf(Panel.Part part) {
    if (part.up().isEmpty()) {
      return 0;
    }
    Rectangle2D area = new Rectangle2D.Double(0, 0, 1, heightOf(part));
    List<?> ticks =
        part.plot().getRangeAxis().refreshTicks(null, new AxisState(), area, RectangleEdge.LEFT);
    double numbers =
        ticks.stream()
            .mapToDouble(tick -> Text.widthOf(((Tick) tick).getText(), Text.SMALL))
            .max()
            .orElse(0);
    return labelOf(part).height() + numbers + BESIDE_NUMBERS;
  }

  private Text headingOf(Panel panel) {
    return Text.wrapped(panel.heading(), Text.SMALL, plotWidth + Ticks.OVERHANG);
  }

  private Text acrossOf(Panel panel) {
    return Text.wrapped(panel.across(), Text.LABEL, plotWidth);
  }

  private Text labelOf(Panel.Part part) {
    return Text.wrapped(part.up(), Text.LABEL, heightOf(part) + BETWEEN_PARTS / 2);
  }
}
