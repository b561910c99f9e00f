package io.qsweep.checks;

import io.qsweep.equation.Problem;
import io.qsweep.solver.TimeGrid;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Whether a run's steps see what its sources, coefficients and walls do in time. */
public final class TimeAliasing {
  private static final int SAMPLES = 256;
  private static final int MOST_PARTS = 256;

  /** Its multiples spread evenly over the run, and share no period with the steps. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** Of the variation: a straight line misses this much of a wave with three steps a period. */
  private static final double NOTABLE = 0.4;

  /** Of the mean: a variation below this is rounding. */
  private static final double FLAT = 1e-9;

  private TimeAliasing() {}

  /** Into how many parts each step must go to see it all; 1 where the steps do. */
  public static int resolvingParts(Problem problem, TimeGrid grid) {
    int parts = 1;
    for (List<DoubleUnaryOperator> driver : problem.drivers()) {
      while (parts < MOST_PARTS && isMissed(driver, grid, grid.length(1) / parts)) {
        parts *= 2;
      }
    }
    return parts;
  }

  /** Takes one expression at some places. */
  private static boolean isMissed(List<DoubleUnaryOperator> driver, TimeGrid grid, double step) {
    double missed = 0;
    double variation = 0;
    double[] values = new double[SAMPLES];
    for (DoubleUnaryOperator atPlace : driver) {
      double mean = 0;
      for (int i = 0; i < SAMPLES; i++) {
        double t = (i + 1) * GOLDEN % 1 * grid.finalTime();
        double before = Math.floor(t / step) * step;
        double after = Math.min(before + step, grid.finalTime());
        double share = (t - before) / (after - before);
        values[i] = atPlace.applyAsDouble(t);
        double miss =
            values[i]
                - (1 - share) * atPlace.applyAsDouble(before)
                - share * atPlace.applyAsDouble(after);
        missed += miss * miss;
        mean += values[i] / SAMPLES;
      }
      for (double value : values) {
        variation += (value - mean) * (value - mean) + FLAT * FLAT * mean * mean;
      }
    }
    return missed > NOTABLE * NOTABLE * variation;
  }
}
