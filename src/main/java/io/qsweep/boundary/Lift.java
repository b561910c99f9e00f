package io.qsweep.boundary;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The smooth function that takes the data of a field's walls, but for slopes that read the field.
 * What is solved for is the field less this, which fits the ansatz. On a line it is a quadratic,
 * and in a plane a {@link Patch}.
 */
public final class Lift {
  /** At any index of x and of y: between the points too, and past the walls. */
  public interface Surface {
    double at(double i, double j);
  }

  private record AtTime(double t, Surface surface) {}

  private final Edges edges;
  private final Space space;
  private final Map<String, Double> params;

  /** Slopes leave its constant open. With no mean, it leaves a free mean to what is solved for. */
  private final boolean hasNoMean;

  private final boolean isPatch;
  private final boolean changesInTime;
  private volatile @Nullable AtTime latest;

  Lift(Edges edges, boolean constrained, Space space, Map<String, Double> params) {
    this.edges = edges;
    this.space = space;
    this.params = params;
    hasNoMean = constrained && space.walled() && edges.sides().holdConstants();
    isPatch = space.isPlane() && edges.hasData(params);
    changesInTime =
        edges.all().stream().anyMatch(edge -> !edge.readsField() && edge.data().uses("t"));
  }

  /**
   * On a line; zero in a plane. Like the others, it throws InvalidInputException where the data is
   * not finite.
   */
  public Quadratic at(double t) {
    if (!space.isWalledLine()) {
      return Quadratic.ZERO;
    }
    Line line = space.line(Direction.X);
    Quadratic lift =
        Quadratic.fitting(
            edges.sides().x(),
            data(edges.all().get(0), 0, t),
            data(edges.all().get(1), 0, t),
            line.length());
    if (!hasNoMean) {
      return lift;
    }
    double[] mean = new double[1];
    lift.addTo(mean, line.points());
    return lift.plus(-mean[0], new Quadratic(1, 0, 0));
  }

  public Surface surface(double t) {
    AtTime kept = latest;
    if (kept == null || kept.t != t) {
      Quadratic onLine = at(t);
      kept =
          new AtTime(
              t,
              isPatch
                  ? new Patch(edges, space, hasNoMean, (edge, row) -> data(edge, row, t))
                  : (i, j) -> onLine.at((i + 0.5) / space.side()));
      latest = kept;
    }
    return kept.surface;
  }

  /** At one place. */
  public double at(double x, double y, double t) {
    if (!isPatch) {
      return at(t).at(space.line(Direction.X).fraction(x));
    }
    return surface(t).at(index(Direction.X, x), index(Direction.Y, y));
  }

  /** Adds a multiple of it to values at all the points. */
  public void addTo(double[] values, double weight, double t) {
    if (isPatch) {
      Surface surface = surface(t);
      Arrays.setAll(
          values,
          point ->
              values[point]
                  + weight
                      * surface.at(
                          space.index(point, Direction.X), space.index(point, Direction.Y)));
    } else if (space.isWalledLine()) {
      Quadratic.ZERO.plus(weight, at(t)).addTo(values, values.length);
    }
  }

  public boolean changesInTime() {
    return changesInTime;
  }

  /** The highest that it has across a wall at any time; -1 if it is always zero. */
  public int degree() {
    if (!isPatch && !changesInTime()) {
      return at(0).degree();
    }
    return isPatch || edges.sides().x() == Walls.SLOPES ? 2 : 1;
  }

  private double index(Direction along, double place) {
    Line line = space.line(along);
    return (place - line.at(0)) * line.density();
  }

  private double data(Edge edge, int row, double t) {
    double place = space.at(edge.across().other(), row);
    double value =
        edges.readsField() && edge.readsField() ? 0 : edge.data().value(place, place, t, params);
    if (!Double.isFinite(value)) {
      String where =
          space.isPlane()
              ? edge.across().other().variable() + " = " + Numbers.rounded(place, 6) + ", "
              : "";
      throw new InvalidInputException(
          "the boundary of %s is not finite at %st = %s. Correct the expression or its parameters."
              .formatted(edges.name(), where, Numbers.rounded(t, 6)));
    }
    return value;
  }
}
