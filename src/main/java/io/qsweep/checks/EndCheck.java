package io.qsweep.checks;

import io.qsweep.equation.Problem;
import io.qsweep.input.Numbers;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Whether data fits the ends of its domain: round a ring without a jump, or its walls. */
final class EndCheck {
  /** Of the data's largest value. */
  private static final double NOTABLE_JUMP = 0.01;

  /** As a share of the length: near enough to stand for an end, where data may be undefined. */
  private static final double INSIDE = 1e-9;

  private static final double SLOPE_STEP = 1e-6;

  /** Data along one of the grid's lines. {@code where} says which, in a plane. */
  private record Cut(Direction along, Line line, DoubleUnaryOperator data, String where) {}

  private EndCheck() {}

  /** How the data fails to be periodic in a direction that is, or null. */
  static @Nullable String jump(Space space, Datum datum) {
    double notable = NOTABLE_JUMP * datum.largest();
    for (double t : datum.times) {
      for (Cut cut : cuts(space, false, (x, y) -> datum.at(x, y, t))) {
        Line line = cut.line;
        double atEnd = cut.data.applyAsDouble(line.end() - INSIDE * line.length());
        if (Math.abs(atEnd - cut.data.applyAsDouble(line.start())) > notable) {
          return String.format(
              "is far from periodic: it jumps between %1$s = %2$s and %1$s = %3$s%4$s",
              cut.along.variable(),
              Numbers.rounded(line.end(), 6),
              Numbers.rounded(line.start(), 6),
              cut.where);
        }
      }
    }
    return null;
  }

  /**
   * How a field's data, as a function of x and y, differs at time t from what a wall holds; or
   * null.
   */
  static @Nullable String contradiction(
      Problem problem, int field, DoubleBinaryOperator data, double t, double largest) {
    Quadratic lift = problem.lift(field).at(t);
    for (Cut cut : cuts(problem.space(), true, data)) {
      String found = contradiction(cut, problem.walls(field).along(cut.along), lift, t, largest);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable String contradiction(
      Cut cut, Walls walls, Quadratic lift, double t, double largest) {
    Line line = cut.line;
    DoubleUnaryOperator along = s -> cut.data.applyAsDouble(line.start() + s * line.length());
    for (int end = 0; end <= 1; end++) {
      int sign = end == 0 ? walls.leftSign() : walls.rightSign();
      double inwards = 1 - 2 * end;
      double near = end + inwards * INSIDE;
      double found = along.applyAsDouble(near);
      double held = lift.at(end);
      // A slope counts by what it makes of the longest wave.
      double scale = sign < 0 ? 1 : line.length() / Math.PI;
      if (sign > 0) {
        double step = inwards * SLOPE_STEP;
        found = (along.applyAsDouble(near + step) - found) / (step * line.length());
        held = lift.derivative(1, line.length()).at(end);
      }
      if (scale * Math.abs(found - held) > NOTABLE_JUMP * largest) {
        return String.format(
            "contradicts its %s wall%s%s: its %s there is %s, and the wall holds %s",
            cut.along.walls().get(end),
            t == 0 ? "" : " at t = " + Numbers.rounded(t, 3),
            cut.where,
            sign < 0 ? "value" : "slope",
            Numbers.rounded(scale * Math.abs(found) < 1e-4 * largest ? 0 : found, 3),
            Numbers.rounded(held, 3));
      }
    }
    return null;
  }

  /** Every line of the grid that has walls, or every one that has none. */
  private static List<Cut> cuts(Space space, boolean walled, DoubleBinaryOperator data) {
    List<Cut> cuts = new ArrayList<>();
    for (Direction along : space.directions()) {
      Line line = space.line(along);
      for (int i = 0; line.walled() == walled && i < space.points() / space.side(); i++) {
        double across = space.at(along.other(), i);
        DoubleUnaryOperator values =
            at ->
                along == Direction.X
                    ? data.applyAsDouble(at, across)
                    : data.applyAsDouble(across, at);
        String where = " where " + along.other().variable() + " = " + Numbers.rounded(across, 3);
        cuts.add(new Cut(along, line, values, space.isPlane() ? where : ""));
      }
    }
    return cuts;
  }
}
