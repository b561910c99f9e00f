package io.qsweep.observable;

import io.qsweep.equation.Problem;
import io.qsweep.expression.Expression;
import io.qsweep.expression.GridFunction;
import io.qsweep.input.Numbers;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import io.qsweep.threads.SharedCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An equation's observables on one grid. They are classical work, and take no circuit. */
public final class Observables {
  // Exact values are taken on a grid so fine that its own error hardly shows.
  private static final int FINE_LINE = 1 << 12;
  private static final int FINE_PLANE = 1 << 8;
  private static final int MOST_POINTS = 1 << 20;

  private static final SharedCache<Double> EXACT = new SharedCache<>(8 << 20, value -> 0);

  private final Problem problem;
  private final Map<String, Expression> expressions;

  public Observables(Problem problem) {
    this.problem = problem;
    expressions = problem.equation().observed(problem.params());
  }

  /** {@code held} gives the fields' operands at the grid's points. */
  public List<Observation> of(GridFunction.Fields held, long step, double t) {
    List<Observation> all = new ArrayList<>();
    expressions.forEach(
        (name, expression) ->
            all.add(
                new Observation(
                    name,
                    step,
                    t,
                    finite(problem.function(expression, Stencil.NONE, t, held).at(0)),
                    exact(name, t))));
    return all;
  }

  /** Null where a field that it reads has no exact solution. */
  public @Nullable Double exact(String name, double t) {
    Expression expression = Objects.requireNonNull(expressions.get(name));
    if (IntStream.range(0, problem.fieldCount())
        .anyMatch(field -> expression.reads(field) && !problem.exact().has(field))) {
      return null;
    }
    Space own = problem.space();
    int side =
        Math.min(
            own.sideOf(MOST_POINTS),
            Math.max(2 * own.side(), own.isPlane() ? FINE_PLANE : FINE_LINE));
    return finite(
        EXACT.get(
            List.of(problem.equation(), problem.params(), side, name, t),
            () -> exactOn(problem.withSide(side), expression, t)));
  }

  /** Throws InvalidInputException for a place that is past a wall at this time. */
  public void requireInside(double t) {
    Space space = problem.space();
    expressions.forEach(
        (name, expression) -> {
          for (Expression.Reduction each : expression.reductions()) {
            for (Direction along :
                each.place().isEmpty() ? List.<Direction>of() : space.directions()) {
              Line line = space.line(along);
              double place = along.in(each.place()).value(t, problem.params());
              if (Double.isNaN(line.indexOf(place))) {
                throw problem
                    .equation()
                    .source(name)
                    .error(
                        each.at(),
                        "%s = %s is outside the domain, which runs from %s to %s. Move it inside."
                            .formatted(
                                along.variable(),
                                Numbers.rounded(place, 6),
                                Numbers.rounded(line.start(), 6),
                                Numbers.rounded(line.end(), 6)));
              }
            }
          }
        });
  }

  private static double exactOn(Problem fine, Expression expression, double t) {
    Space space = fine.space();
    GridFunction.Fields lifts = fine.boundaries().lifts(t);
    GridFunction.Fields held =
        (field, i, j) ->
            fine.exact().at(field, space.at(Direction.X, i), space.at(Direction.Y, j), t)
                - lifts.at(field, i, j);
    return fine.function(expression, Stencil.NONE, t, held).at(0);
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
