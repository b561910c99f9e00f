package io.qsweep.equation;

import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Evaluates expressions point by point at one time, with x continued past any wall. */
final class GridValues {
  private final Space space;

  GridValues(Space space) {
    this.space = space;
  }

  /** The expression under a factor's shift and differences, at each point. */
  double[] of(Expression expression, Factor factor, double t, Map<String, Double> params) {
    Expression differenced = differenced(expression.bound(t, params), factor);
    double[] values = new double[space.points()];
    Arrays.setAll(values, i -> value(differenced, i + factor.shift()));
    return values;
  }

  private static Expression differenced(Expression expression, Factor factor) {
    return factor.order() == 0
        ? expression
        : new Expression.Derivative(factor.order(), expression, 0);
  }

  private double value(Expression expression, int point) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (expression instanceof Expression.Apply apply) {
      List<Expression> arguments = apply.arguments();
      double first = value(arguments.get(0), point);
      return apply
          .operation()
          .apply(first, arguments.size() > 1 ? value(arguments.get(1), point) : 0);
    }
    if (expression instanceof Expression.Derivative derivative) {
      return difference(derivative.order(), at -> value(derivative.argument(), at), point);
    }
    return space.x(space.walled() ? point : Math.floorMod(point, space.points()));
  }

  private double difference(int order, IntToDoubleFunction function, int point) {
    if (order == 0) {
      return function.applyAsDouble(point);
    }
    int left = order - (order % 2 == 1 ? 1 : 2);
    double ahead = difference(left, function, point + 1);
    double behind = difference(left, function, point - 1);
    if (order % 2 == 1) {
      return space.density() / 2 * (ahead - behind);
    }
    double here = difference(left, function, point);
    return space.density() * space.density() * ((ahead - here) - (here - behind));
  }
}
