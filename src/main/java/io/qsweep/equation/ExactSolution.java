package io.qsweep.equation;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One field's exact solution. */
interface ExactSolution {
  /** The values at x = i/points, or null where these settings have no known solution. */
  double @Nullable [] onGrid(int points, double t, Map<String, Double> params);
}
