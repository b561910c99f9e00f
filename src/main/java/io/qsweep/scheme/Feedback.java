package io.qsweep.scheme;

/** How soon fields act on themselves through one another. */
public final class Feedback {
  /** The most steps to look ahead. Feedback through the equations ends it sooner. */
  private static final double STEPS_AHEAD = 32;

  private Feedback() {}

  /**
   * One over the steps that each field takes to feed back on itself: the largest geometric mean of
   * the gains round a loop. Units cancel round a loop.
   */
  public static double[] rates(double[][] gains) {
    double[] rates = new double[gains.length];
    for (int field = 0; field < gains.length; field++) {
      rates[field] = Math.max(1 / STEPS_AHEAD, gains[field][field]);
      double[] reached = new double[gains.length];
      reached[field] = 1;
      for (int links = 1; links <= gains.length; links++) {
        reached = oneLinkOn(gains, reached);
        rates[field] = Math.max(rates[field], StrictMath.pow(reached[field], 1.0 / links));
      }
    }
    return rates;
  }

  private static double[] oneLinkOn(double[][] gains, double[] reached) {
    double[] next = new double[reached.length];
    for (int from = 0; from < reached.length; from++) {
      for (int to = 0; reached[from] > 0 && to < next.length; to++) {
        next[to] = Math.max(next[to], to == from ? 0 : gains[to][from] * reached[from]);
      }
    }
    return next;
  }
}
