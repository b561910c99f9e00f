package io.qsweep.figure;

import java.util.DoubleSummaryStatistics;
import org.jfree.chart.axis.ValueAxis;

/** What an axis shows, and how it is marked. */
public record Scale(String label, Spacing spacing) {
  public static final Scale QUBITS = new Scale("qubits", Spacing.WHOLE_NUMBERS);
  public static final Scale TIME = new Scale("t", Spacing.FROM_ZERO);

  /** Of the values' size: a narrower axis would show only rounding. */
  private static final double LEAST_RANGE = 1e-6;

  public enum Spacing {
    FROM_ZERO,
    LINEAR,
    /** Linear, and no wider than the values, however small they are. */
    TIGHT,
    WHOLE_NUMBERS,
    LOGARITHMIC
  }

  boolean holds(double value) {
    return Double.isFinite(value) && (spacing != Spacing.LOGARITHMIC || value > 0);
  }

  /** {@code margin} is the share of the values' range that stays free at each end. */
  ValueAxis axis(DoubleSummaryStatistics values, double margin) {
    double least = values.getMin();
    double most = values.getMax();
    double size = Math.max(Math.abs(least), Math.abs(most));
    return switch (spacing) {
      case LOGARITHMIC -> new DecadeAxis(least, most);
      case WHOLE_NUMBERS -> new RoundAxis(least - 0.25, most + 0.25, 1);
      case FROM_ZERO -> new RoundAxis(0, most > 0 ? most * (1 + margin) : 1);
      case LINEAR -> around(values, margin * Math.max(1, most - least));
      case TIGHT ->
          around(values, size == 0 ? 1 : Math.max(margin * (most - least), LEAST_RANGE * size));
    };
  }

  private static ValueAxis around(DoubleSummaryStatistics values, double room) {
    return new RoundAxis(values.getMin() - room, values.getMax() + room);
  }
}
