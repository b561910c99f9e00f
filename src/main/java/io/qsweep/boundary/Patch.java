package io.qsweep.boundary;

import io.qsweep.expression.GridFunction;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/**
 * A plane's lift, as S. Coons made surfaces (1967): each row takes the quadratic that fits the
 * walls of x, and each column then that which fits what is left of the walls of y. It continues
 * smoothly past the walls, and so obeys their rules only nearly; {@link Ghosts} has the rest.
 */
final class Patch implements Lift.Surface {
  private final Space space;
  private final Sides sides;

  // By the wall's end, and then by the row that meets it.
  private final double[][] ofX;
  private final double[][] ofY;

  /** At the points, where nearly all of it is read. */
  private final double[] onGrid;

  private final double mean;

  Patch(Edges edges, Space space, boolean hasNoMean, ToDoubleBiFunction<Edge, Integer> data) {
    this.space = space;
    sides = edges.sides();
    ofX = new double[2][space.side()];
    ofY = new double[2][space.side()];
    GridFunction.Fields byRows = (field, i, j) -> across(Direction.X, ofX, i, j);
    for (Edge edge : edges.all()) {
      boolean first = edge.across() == Direction.X;
      if (!edge.readsField()) {
        Arrays.setAll(
            (first ? ofX : ofY)[edge.end()],
            row ->
                data.applyAsDouble(edge, row) - (first ? 0 : edge.traceOf(byRows, 0, row, space)));
      }
    }
    onGrid =
        Vectors.of(
            space.points(),
            point -> sum(space.index(point, Direction.X), space.index(point, Direction.Y)));
    mean = hasNoMean ? Vectors.mean(onGrid) : 0;
  }

  @Override
  public double at(double i, double j) {
    int side = space.side();
    boolean isPoint = i == (int) i && j == (int) j && Math.min(i, j) >= 0 && Math.max(i, j) < side;
    return (isPoint ? onGrid[(int) (i + j * side)] : sum(i, j)) - mean;
  }

  private double sum(double i, double j) {
    return across(Direction.X, ofX, i, j) + across(Direction.Y, ofY, j, i);
  }

  private double across(Direction direction, double[][] data, double index, double row) {
    boolean walled = space.line(direction.other()).walled();
    return Quadratic.fitting(
            sides.along(direction),
            along(data[0], row, walled),
            along(data[1], row, walled),
            space.line(direction).length())
        .at((index + 0.5) / space.side());
  }

  /**
   * The parabola through the three nearest values. The data itself may not be finite past a corner.
   */
  private static double along(double[] values, double index, boolean walled) {
    int nearest = (int) Math.round(index);
    int middle = walled ? Math.max(1, Math.min(values.length - 2, nearest)) : nearest;
    if (nearest == index && nearest >= 0 && nearest < values.length) {
      return values[nearest];
    }
    double before = Walls.PERIODIC.at(values, middle - 1);
    double own = Walls.PERIODIC.at(values, middle);
    double after = Walls.PERIODIC.at(values, middle + 1);
    double s = index - middle;
    return own + s * (after - before) / 2 + s * s * ((after - own) - (own - before)) / 2;
  }
}
