package io.qsweep.equation;

import io.qsweep.space.Space;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One field's exact solution. */
interface ExactSolution {
  /** The values at the space's points, or null where these settings have no known solution. */
  double @Nullable [] onGrid(Space space, double t, Map<String, Double> params);
}
