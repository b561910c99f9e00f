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

/** A logarithmic axis marked at round numbers; JFreeChart's own marks fractional powers of ten. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  DecadeAxis(double least, double most) {
    setSmallestValue(Double.MIN_VALUE);
    double decades = Math.log10(most) - Math.log10(least);
    double margin = Math.pow(10, Math.max(0.04 * decades, (0.8 - decades) / 2));
    setRange(least / margin, most * margin);
    Ticks.style(this);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return Ticks.thatFit(this, this::marks, area, edge);
  }

  private List<Ticks.Mark> marks(int most) {
    double low = Math.log10(getLowerBound());
    double high = Math.log10(getUpperBound());
    int stride = (int) Math.ceil((high - low) / most);
    List<Ticks.Mark> marks = new ArrayList<>();
    for (int power = stride * (int) Math.floor(low / stride); power <= high; power += stride) {
      for (int digit : 3.2 * (high - low) < most ? List.of(1, 2, 5) : List.of(1)) {
        double value = digit * Math.pow(10, power);
        if (getRange().contains(value)) {
          String label =
              power == 0 || (low > -3.3 && high < 4)
                  ? Numbers.rounded(value, 1)
                  : digit + "e" + power;
          marks.add(new Ticks.Mark(value, label));
        }
      }
    }
    return marks;
  }
}
