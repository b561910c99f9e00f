package io.qsweep.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.util.ShapeUtils;

/** How a curve is drawn. No two pens share a dash or a marker, so curves stay apart in grey. */
record Pen(Color colour, BasicStroke stroke, Shape marker) {
  /** The colours are the darker of Okabe and Ito's and Tol's, for colour-blind readers. */
  static final List<Pen> ALL =
      List.of(
          of(0x0072b2, new Ellipse2D.Double(-2.8, -2.8, 5.6, 5.6)),
          of(0xd55e00, new Rectangle2D.Double(-2.5, -2.5, 5, 5), 6, 2.5f),
          of(0x009e73, ShapeUtils.createUpTriangle(3.2f), 1.5f, 2),
          of(0x000000, ShapeUtils.createDiamond(3.5f), 7, 2, 1.5f, 2),
          of(0xcc79a7, ShapeUtils.createDownTriangle(3.2f), 12, 3),
          of(0xe69f00, ShapeUtils.createRegularCross(3.4f, 0.6f), 3, 3),
          of(0x56b4e9, ShapeUtils.createDiagonalCross(2.4f, 0.4f), 8, 2, 1.5f, 2, 1.5f, 2),
          of(0x882255, new Rectangle2D.Double(-1.2, -4, 2.4, 8), 1.5f, 2, 1.5f, 6));

  /** Broad and pale, so that it shows beneath a curve that agrees with it. */
  static final Pen REFERENCE =
      new Pen(
          new Color(0xc8c8c8),
          new BasicStroke(4, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND),
          new Rectangle2D.Double(-8, -2, 16, 4));

  private static Pen of(int rgb, Shape marker, float... dash) {
    float[] pattern = dash.length == 0 ? null : dash;
    return new Pen(
        new Color(rgb),
        new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0),
        marker);
  }
}
