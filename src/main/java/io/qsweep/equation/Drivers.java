package io.qsweep.equation;

import io.qsweep.expression.Expression;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The largest parts of a problem's right-hand sides and walls that read t and no field. */
final class Drivers {
  private static final int PLACES = 4;

  /** Steps across the domain, by direction, that meet no node of a low wave. */
  private static final List<Double> STRIDES = List.of(Math.sqrt(2) - 1, Math.sqrt(3) - 1);

  private Drivers() {}

  /** Each as a function of t at a few places. */
  static List<List<DoubleUnaryOperator>> of(
      List<Component> fields, Space space, Map<String, Double> params) {
    List<List<DoubleUnaryOperator>> drivers = new ArrayList<>();
    Deque<Expression> open = new ArrayDeque<>();
    for (Component field : fields) {
      open.add(field.rhs());
      field.edges().all().forEach(edge -> open.add(edge.data()));
    }
    while (!open.isEmpty()) {
      Expression part = open.pop();
      if (part instanceof Expression.Derivative derivative) {
        open.push(derivative.argument());
      } else if (part instanceof Expression.Reduction reduction) {
        open.push(reduction.argument());
      } else if (part instanceof Expression.Apply apply && !part.isPointwise()) {
        open.addAll(apply.arguments());
      } else if (part.uses("t")) {
        drivers.add(atPlaces(part, space, params));
      }
    }
    return drivers;
  }

  private static List<DoubleUnaryOperator> atPlaces(
      Expression part, Space space, Map<String, Double> params) {
    List<DoubleUnaryOperator> places = new ArrayList<>();
    for (int place = 1; place <= (part.dependsOnPlace() ? PLACES : 1); place++) {
      double x = space.at(Direction.X, place * STRIDES.get(0) % 1 * (space.side() - 1));
      double y = space.at(Direction.Y, place * STRIDES.get(1) % 1 * (space.side() - 1));
      places.add(t -> part.value(x, y, t, params));
    }
    return places;
  }
}
