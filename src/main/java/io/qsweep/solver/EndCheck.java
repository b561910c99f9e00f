package io.qsweep.solver;

import io.qsweep.equation.Problem;
import io.qsweep.input.Numbers;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Space;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Whether data fits the ends of its domain: round a ring without a jump, or its walls. */
final class EndCheck {
  /** Of the data's largest value. */
  private static final double NOTABLE_JUMP = 0.01;

  /** As a share of the length: near enough to stand for an end, where data may be undefined. */
  private static final double INSIDE = 1e-9;

  private static final double SLOPE_STEP = 1e-6;

  private EndCheck() {}

  /** How the data fails to be periodic, or null. */
  static @Nullable String jump(Space space, Datum datum) {
    double notable = NOTABLE_JUMP * datum.largest();
    for (double t : datum.times) {
      double atEnd = datum.at(space.end() - INSIDE * space.length(), t);
      if (Math.abs(atEnd - datum.at(space.start(), t)) > notable) {
        return "is far from periodic: it jumps between x = "
            + Numbers.rounded(space.end(), 6)
            + " and x = "
            + Numbers.rounded(space.start(), 6);
      }
    }
    return null;
  }

  /** How a field's data, as a function of x, differs at time t from what a wall holds; or null. */
  static @Nullable String contradiction(
      Problem problem, int field, DoubleUnaryOperator data, double t, double largest) {
    Space space = problem.space();
    Quadratic lift = problem.lift(field).at(t);
    DoubleUnaryOperator along = s -> data.applyAsDouble(space.start() + s * space.length());
    for (int end = 0; end <= 1; end++) {
      int sign = end == 0 ? problem.walls(field).leftSign() : problem.walls(field).rightSign();
      double inwards = 1 - 2 * end;
      double near = end + inwards * INSIDE;
      double found = along.applyAsDouble(near);
      double held = lift.at(end);
      // A slope counts by what it makes of the longest wave.
      double scale = sign < 0 ? 1 : space.length() / Math.PI;
      if (sign > 0) {
        double step = inwards * SLOPE_STEP;
        found = (along.applyAsDouble(near + step) - found) / (step * space.length());
        held = lift.derivative(1, space.length()).at(end);
      }
      if (scale * Math.abs(found - held) > NOTABLE_JUMP * largest) {
        return String.format(
            Locale.ROOT,
            "contradicts its %s wall%s: its %s there is %s, and the wall holds %s",
            end == 0 ? "left" : "right",
            t == 0 ? "" : " at t = " + Numbers.rounded(t, 3),
            sign < 0 ? "value" : "slope",
            Numbers.rounded(scale * Math.abs(found) < 1e-4 * largest ? 0 : found, 3),
            Numbers.rounded(held, 3));
      }
    }
    return null;
  }
}
