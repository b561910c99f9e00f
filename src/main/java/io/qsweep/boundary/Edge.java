package io.qsweep.boundary;

import io.qsweep.expression.Expression;
import io.qsweep.expression.GridFunction;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * One wall of a real field.
 *
 * @param end 0 for the lower wall of its direction, and 1 for the upper
 * @param data in t, the parameters and the coordinate along the wall; for a slope also in the
 *     field's value there
 */
public record Edge(Direction across, int end, boolean holdsValue, Expression data) {
  /** With the coordinate across it, which a plane lets the data use, at the wall. */
  public static Edge of(
      Direction across, int end, boolean holdsValue, Expression data, Space space) {
    double place = end == 0 ? space.line(across).start() : space.line(across).end();
    Expression coordinate = new Expression.Coordinate(across);
    return new Edge(
        across, end, holdsValue, data.withNumbers(part -> coordinate.equals(part) ? place : null));
  }

  public boolean readsField() {
    return !data.isPointwise();
  }

  /** Its data at a place on it, given each field's value there. */
  public double at(
      double x, double y, double t, Map<String, Double> params, IntToDoubleFunction fields) {
    return data.withNumbers(
            part ->
                part instanceof Expression.Field field ? fields.applyAsDouble(field.index()) : null)
        .value(x, y, t, params);
  }

  Edge with(Expression other) {
    return new Edge(across, end, holdsValue, other);
  }

  /** -1 at the lower wall, and 1 at the upper. */
  int outward() {
    return 2 * end - 1;
  }

  /** The index across the wall of the point that is so many inside the first. */
  int inside(int points, Space space) {
    return end == 0 ? points : space.side() - 1 - points;
  }

  /** A field at an index across the wall, in one of the rows that end on it. */
  double read(GridFunction.Fields fields, int field, int index, int row) {
    return across == Direction.X ? fields.at(field, index, row) : fields.at(field, row, index);
  }

  /** The value or slope that a smooth function has here, from its three nearest points in a row. */
  double traceOf(GridFunction.Fields fields, int field, int row, Space space) {
    IntToDoubleFunction near = points -> read(fields, field, inside(points, space), row);
    double first = near.applyAsDouble(0);
    double rise =
        2 * (first - near.applyAsDouble(1)) - (near.applyAsDouble(1) - near.applyAsDouble(2));
    return holdsValue ? first + rise / 2 : outward() * rise * space.line(across).density();
  }

  /**
   * Its data in each row, once it is bound to a time. The row stands for both indices, since it
   * reads only one.
   */
  GridFunction function(Space space, GridFunction.Fields atWall) {
    return new GridFunction(space, data, Stencil.NONE, atWall);
  }
}
