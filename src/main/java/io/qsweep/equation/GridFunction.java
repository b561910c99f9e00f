package io.qsweep.equation;

import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * An expression at one time, evaluated point by point. Past a wall, x continues and the fields take
 * their ghost values.
 */
public final class GridFunction {
  /** The fields that an expression reads. */
  public interface Fields {
    double at(int field, int point);
  }

  static final Fields NONE = (field, point) -> Double.NaN;

  private final Space space;
  private final Expression expression;
  private final int shift;
  private final Fields fields;

  /** Takes a {@link Expression#bound} expression under a factor's shift and differences. */
  GridFunction(Space space, Expression bound, Factor factor, Fields fields) {
    this.space = space;
    this.expression =
        factor.order() == 0 ? bound : new Expression.Derivative(factor.order(), bound, 0);
    this.shift = factor.shift();
    this.fields = fields;
  }

  public double at(int point) {
    return value(expression, point + shift);
  }

  public double[] values() {
    double[] values = new double[space.points()];
    Arrays.setAll(values, this::at);
    return values;
  }

  /** The most points away that a value reads a field. */
  public int reach() {
    return Math.abs(shift) + expression.nested(order -> (order + 1) / 2);
  }

  public boolean reads(int field) {
    return expression.contains(new Expression.Field(field)::equals);
  }

  /** How the value at a point changes with a field some points on; 0 where it has no derivative. */
  public double slope(int point, int field, int offset) {
    double slope = slope(expression, point + shift, field, point + offset);
    return Double.isFinite(slope) ? slope : 0;
  }

  private double value(Expression part, int point) {
    if (part instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (part instanceof Expression.Apply apply) {
      return apply.operation().apply(argument(apply, 0, point), argument(apply, 1, point));
    }
    if (part instanceof Expression.Field field) {
      return fields.at(field.index(), point);
    }
    if (part instanceof Expression.Derivative derivative) {
      return difference(derivative.order(), at -> value(derivative.argument(), at), point);
    }
    return space.x(space.walled() ? point : Math.floorMod(point, space.points()));
  }

  private double argument(Expression.Apply apply, int place, int point) {
    return place < apply.arguments().size() ? value(apply.arguments().get(place), point) : 0;
  }

  private double slope(Expression part, int point, int field, int moved) {
    if (part instanceof Expression.Derivative derivative) {
      return difference(
          derivative.order(), at -> slope(derivative.argument(), at, field, moved), point);
    }
    if (!(part instanceof Expression.Apply apply)) {
      return part instanceof Expression.Field read && read.index() == field && point == moved
          ? 1
          : 0;
    }
    double sum = 0;
    for (int place = 0; place < apply.arguments().size(); place++) {
      double inner = slope(apply.arguments().get(place), point, field, moved);
      if (inner != 0) {
        sum +=
            inner
                * apply
                    .operation()
                    .slope(place, argument(apply, 0, point), argument(apply, 1, point));
      }
    }
    return sum;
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
