package io.qsweep.equation;

import io.qsweep.expression.Expression;
import io.qsweep.space.Space;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One field's exact solution. */
interface ExactSolution {
  /** The values at the space's points, or null where these settings have no known solution. */
  double @Nullable [] onGrid(Space space, double t, Map<String, Double> params);

  /** One that an expression gives. */
  record Typed(Expression expression) implements ExactSolution {
    @Override
    public double[] onGrid(Space space, double t, Map<String, Double> params) {
      return Problem.onGrid(expression, space, t, params);
    }
  }
}
