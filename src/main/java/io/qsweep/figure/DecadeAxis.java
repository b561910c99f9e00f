package io.qsweep.figure;

import io.qsweep.input.Numbers;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis marked at round numbers; JFreeChart's own marks fractional powers of ten. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;
  private static final int MOST_TICKS = 7;

  DecadeAxis(String label, double least, double most) {
    super(label);
    setSmallestValue(Double.MIN_VALUE);
    double decades = Math.log10(most) - Math.log10(least);
    double margin = Math.pow(10, Math.max(0.04 * decades, (0.8 - decades) / 2));
    setRange(least / margin, most * margin);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    double low = Math.log10(getLowerBound());
    double high = Math.log10(getUpperBound());
    int stride = (int) Math.ceil((high - low) / MOST_TICKS);
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = stride * (int) Math.floor(low / stride); power <= high; power += stride) {
      for (int digit : high - low < 2.2 ? List.of(1, 2, 5) : List.of(1)) {
        double value = digit * Math.pow(10, power);
        if (getRange().contains(value)) {
          String label = low > -3.3 && high < 4 ? Numbers.rounded(value, 1) : digit + "e" + power;
          ticks.add(new NumberTick(value, label, anchor, TextAnchor.CENTER, 0));
        }
      }
    }
    return ticks;
  }
}
