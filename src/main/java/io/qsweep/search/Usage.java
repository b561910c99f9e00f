package io.qsweep.search;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** What a run takes of a quantum computer. A number that it lacks is NaN. */
public record Usage(double totalShots, double batches, double qpuSeconds, double qpuPrice) {
  public static final Usage NONE = ofShots(Double.NaN);

  /** On no device. */
  public static Usage ofShots(double totalShots) {
    return new Usage(totalShots, Double.NaN, Double.NaN, Double.NaN);
  }

  /** Of each number by itself. */
  static Usage median(List<Usage> runs) {
    return new Usage(
        median(runs, Usage::totalShots),
        median(runs, Usage::batches),
        median(runs, Usage::qpuSeconds),
        median(runs, Usage::qpuPrice));
  }

  private static double median(List<Usage> runs, ToDoubleFunction<Usage> number) {
    return new Median()
        .evaluate(runs.stream().mapToDouble(number).filter(Double::isFinite).toArray());
  }
}
