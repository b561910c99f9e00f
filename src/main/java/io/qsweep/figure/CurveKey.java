package io.qsweep.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jfree.chart.util.ShapeUtils;

/** A sample of each curve with its name, in centred rows. */
record CurveKey(List<Map.Entry<String, Pen>> curves, boolean markers) implements Key {
  private static final double SAMPLE = 30;
  private static final double BEFORE_NAME = SAMPLE + 4;
  private static final double GAP = 12;

  private record Entry(Text name, Pen pen) {
    double width() {
      return BEFORE_NAME + name.width() + GAP;
    }
  }

  @Override
  public double height(double width) {
    return rows(width).stream().mapToDouble(CurveKey::heightOf).sum();
  }

  @Override
  public void draw(Graphics2D graphics, double top, double width) {
    double y = top;
    for (List<Entry> row : rows(width)) {
      double x = (width - widthOf(row) + GAP) / 2;
      for (Entry entry : row) {
        Pen pen = entry.pen();
        double middle = y + entry.name().lineHeight() / 2;
        graphics.setPaint(pen.colour());
        graphics.setStroke(pen.stroke());
        graphics.draw(new Line2D.Double(x, middle, x + SAMPLE, middle));
        if (markers) {
          graphics.fill(ShapeUtils.createTranslatedShape(pen.marker(), x + SAMPLE / 2, middle));
        }
        entry.name().draw(graphics, x + BEFORE_NAME, y, 0);
        x += entry.width();
      }
      y += heightOf(row);
    }
  }

  private List<List<Entry>> rows(double width) {
    List<List<Entry>> rows = new ArrayList<>();
    for (Map.Entry<String, Pen> curve : curves) {
      Text name = Text.wrapped(curve.getKey(), Text.SMALL, width - BEFORE_NAME - GAP);
      Entry entry = new Entry(name, curve.getValue());
      if (rows.isEmpty() || widthOf(rows.get(rows.size() - 1)) + entry.width() > width) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(entry);
    }
    return rows;
  }

  private static double widthOf(List<Entry> row) {
    return row.stream().mapToDouble(Entry::width).sum();
  }

  private static double heightOf(List<Entry> row) {
    return 2 + row.stream().mapToDouble(entry -> entry.name().height()).max().orElse(0);
  }
}
