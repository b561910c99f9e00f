package io.qsweep.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;

/** A linear axis with a few round marks; JFreeChart's own has as many as there is room for. */
public final class RoundAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final double ROUNDING = 1e-9;

  private final double leastStep;

  public RoundAxis(double from, double to) {
    this(from, to, 0);
  }

  RoundAxis(double from, double to, double leastStep) {
    this.leastStep = leastStep;
    setRange(from, to);
    Ticks.style(this);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return Ticks.thatFit(this, this::marks, area, edge);
  }

  private List<Ticks.Mark> marks(int most) {
    double least = Math.max(leastStep, getRange().getLength() / most);
    int power = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, power) - ROUNDING;
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
    double size = Math.max(Math.abs(getLowerBound()), Math.abs(getUpperBound()));
    // All the labels of an axis are written in one way.
    boolean plain = size >= 2e-3 && size <= 1e5;
    long first = (long) Math.ceil(getLowerBound() / step.doubleValue() - ROUNDING);
    return LongStream.rangeClosed(first, first + most)
        .filter(count -> count <= getUpperBound() / step.doubleValue() + ROUNDING)
        .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
        .map(value -> new Ticks.Mark(value.doubleValue(), label(value.stripTrailingZeros(), plain)))
        .toList();
  }

  private static String label(BigDecimal value, boolean plain) {
    int exponent = plain ? 0 : value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent == 0 ? "" : "e" + exponent);
  }
}
