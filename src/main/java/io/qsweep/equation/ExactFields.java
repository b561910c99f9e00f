package io.qsweep.equation;

import io.qsweep.threads.SharedCache;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exact solutions of a problem's real fields. */
public final class ExactFields {
  private static final SharedCache<double[]> ON_GRID =
      new SharedCache<>(64L << 20, values -> (long) Double.BYTES * values.length);

  private final Problem problem;
  private final List<Component> fields;

  ExactFields(Problem problem, List<Component> fields) {
    this.problem = problem;
    this.fields = fields;
  }

  public boolean has(int field) {
    return fields.get(field).exact() != null;
  }

  /** Null where none is finite. The array is shared: do not change it. */
  public double @Nullable [] onGrid(int field, double t) {
    ExactSolution solution = fields.get(field).exact();
    if (solution == null) {
      return null;
    }
    double[] values =
        ON_GRID.get(
            List.of(problem.identity(), field, t),
            () -> finiteOrNone(solution.onGrid(problem.space(), t, problem.params())));
    return values.length == 0 ? null : values;
  }

  /** A typed one at one place, or NaN where the field has none. */
  public double at(int field, double x, double y, double t) {
    return fields.get(field).exact() instanceof ExactSolution.Typed typed
        ? typed.expression().value(x, y, t, problem.params())
        : Double.NaN;
  }

  private static double[] finiteOrNone(double @Nullable [] values) {
    return values != null && Arrays.stream(values).allMatch(Double::isFinite)
        ? values
        : new double[0];
  }
}
