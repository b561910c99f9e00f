package io.qsweep.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Chooses an axis's marks so that no label touches another, or the next panel. */
final class Ticks {
  /** How far a label may reach past the end of a level axis. */
  static final double OVERHANG = 11;

  private static final int MOST = 7;
  private static final double GAP = 9;

  record Mark(double value, String label) {}

  private Ticks() {}

  /** {@code marks} gives at most about as many as it is asked for. */
  static List<NumberTick> thatFit(
      ValueAxis axis, IntFunction<List<Mark>> marks, Rectangle2D area, RectangleEdge edge) {
    boolean level = RectangleEdge.isTopOrBottom(edge);
    List<Mark> chosen = List.of();
    for (int most = MOST; most > 0; most--) {
      chosen = new ArrayList<>();
      boolean apart = true;
      double lastPlace = Double.POSITIVE_INFINITY;
      double lastReach = 0;
      for (Mark mark : marks.apply(most)) {
        double place = axis.valueToJava2D(mark.value(), area, edge);
        double reach = (level ? Text.widthOf(mark.label(), Text.SMALL) : Text.SMALL) / 2;
        double room = Math.min(place - area.getMinX(), area.getMaxX() - place) + OVERHANG;
        apart &= Math.abs(place - lastPlace) >= reach + lastReach + GAP;
        chosen.add(!level || reach <= room ? mark : new Mark(mark.value(), ""));
        lastPlace = place;
        lastReach = reach;
      }
      if (apart) {
        break;
      }
    }
    TextAnchor anchor = level ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return chosen.stream()
        .map(mark -> new NumberTick(mark.value(), mark.label(), anchor, TextAnchor.CENTER, 0))
        .toList();
  }

  static void style(ValueAxis axis) {
    axis.setTickLabelFont(Text.FONT.deriveFont(Text.SMALL));
    axis.setTickLabelPaint(Color.BLACK);
    axis.setTickMarkPaint(Color.BLACK);
    axis.setAxisLineVisible(false);
  }
}
