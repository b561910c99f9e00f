package io.qsweep.checks;

import io.qsweep.boundary.Edge;
import io.qsweep.equation.Problem;
import io.qsweep.input.Numbers;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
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
  private record Cut(
      Direction along, Line line, double across, DoubleUnaryOperator data, String where) {}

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
   * null. Only an exact solution is held to a slope that reads the field, since a hot body may well
   * be put into cold air.
   */
  static @Nullable String contradiction(
      Problem problem,
      int field,
      DoubleBinaryOperator data,
      boolean isExact,
      double t,
      double largest) {
    // This refuses data that is not finite.
    problem.lift(field).surface(t);
    for (Cut cut : cuts(problem.space(), true, data)) {
      for (Edge edge : problem.boundaries().edges(field).across(cut.along)) {
        double near = cut.line.start() + Math.abs(edge.end() - INSIDE) * cut.line.length();
        double x = cut.along == Direction.X ? near : cut.across;
        double y = cut.along == Direction.X ? cut.across : near;
        String found =
            edge.readsField() && !isExact
                ? null
                : contradiction(
                    cut,
                    edge,
                    edge.at(x, y, t, problem.params(), part -> problem.exact().at(part, x, y, t)),
                    t,
                    largest);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static @Nullable String contradiction(
      Cut cut, Edge edge, double held, double t, double largest) {
    Line line = cut.line;
    DoubleUnaryOperator along = s -> cut.data.applyAsDouble(line.start() + s * line.length());
    int end = edge.end();
    double inwards = 1 - 2 * end;
    double near = end + inwards * INSIDE;
    double found = along.applyAsDouble(near);
    // A slope counts by what it makes of the longest wave.
    double scale = edge.holdsValue() ? 1 : line.length() / Math.PI;
    if (!edge.holdsValue()) {
      double step = inwards * SLOPE_STEP;
      found = (along.applyAsDouble(near + step) - found) / (step * line.length());
    }
    if (scale * Math.abs(found - held) > NOTABLE_JUMP * largest) {
      return String.format(
          "contradicts its %s wall%s%s: its %s there is %s, and the wall holds %s",
          cut.along.walls().get(end),
          t == 0 ? "" : " at t = " + Numbers.rounded(t, 3),
          cut.where,
          edge.holdsValue() ? "value" : "slope",
          Numbers.rounded(scale * Math.abs(found) < 1e-4 * largest ? 0 : found, 3),
          Numbers.rounded(held, 3));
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
        cuts.add(new Cut(along, line, across, values, space.isPlane() ? where : ""));
      }
    }
    return cuts;
  }
}
