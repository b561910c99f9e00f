package io.qsweep.equation;

import io.qsweep.expression.Expression;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.Map;

/**
 * The polynomial that takes a field's wall data. What is solved for is the field less this, which
 * is zero or flat at each wall and so fits the ansatz. In a plane it is zero.
 */
public final class Lift {
  private final Component field;
  private final Line line;
  private final Map<String, Double> params;

  Lift(Component field, Space space, Map<String, Double> params) {
    this.field = field;
    this.line = space.line(Direction.X);
    this.params = params;
  }

  /** Throws InvalidInputException where the data is not finite. */
  public Quadratic at(double t) {
    Quadratic lift =
        Quadratic.fitting(
            field.walls().x(), data(field.left(), t), data(field.right(), t), line.length());
    if (!field.isConstrained() || field.walls().x() != Walls.SLOPES) {
      return lift;
    }
    // Slopes leave its constant open. With no mean, it leaves a free mean to what is solved for.
    double[] mean = new double[1];
    lift.addTo(mean, line.points());
    return lift.plus(-mean[0], new Quadratic(1, 0, 0));
  }

  boolean changesInTime() {
    return field.left().uses("t") || field.right().uses("t");
  }

  /** The highest that it has at any time; -1 if it is always zero. */
  int degree() {
    if (!changesInTime()) {
      return at(0).degree();
    }
    return field.walls().x() == Walls.SLOPES ? 2 : 1;
  }

  private double data(Expression wall, double t) {
    double value = wall.value(t, params);
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "the boundary of %s is not finite at t = %s. Correct the expression or its parameters."
              .formatted(field.name(), Numbers.rounded(t, 6)));
    }
    return value;
  }
}
