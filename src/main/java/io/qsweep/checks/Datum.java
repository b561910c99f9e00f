package io.qsweep.checks;

import io.qsweep.basis.Basis;
import io.qsweep.basis.EndFit;
import io.qsweep.basis.LineWaves;
import io.qsweep.basis.Transform;
import io.qsweep.equation.Problem;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A field's initial data or a coefficient, and how much of it points and modes miss. */
final class Datum {
  /** Of the data's norm: a variation below this is rounding. */
  private static final double FLAT = 1e-9;

  /** In spacings, by direction. Being irrational, they give no mode its values on the grid. */
  private static final List<Double> BETWEEN_POINTS =
      List.of((3 - Math.sqrt(5)) / 2, Math.sqrt(2) - 1);

  /** In spacings. */
  private static final double NEAR_WALL = 1e-9;

  /** What a value that near a wall must be over the largest on the grid, to count as infinite. */
  private static final double INFINITE = 3;

  private static final List<Double> AT_POINTS = List.of(0.0, 0.0);

  final double[] times;
  private final Problem problem;
  private final int operand;
  private final List<double[]> onGrid;
  private final List<double[]> between;

  /** Looks at it at these times, from t = 0. */
  Datum(Problem problem, int operand, double[] times) {
    this.problem = problem;
    this.operand = operand;
    this.times = times;
    onGrid = Arrays.stream(times).mapToObj(t -> sample(problem.space(), AT_POINTS, t)).toList();
    between =
        Arrays.stream(times).mapToObj(t -> sample(problem.space(), BETWEEN_POINTS, t)).toList();
  }

  boolean isField() {
    return operand < problem.fieldCount();
  }

  /** As it was typed: a field with its lift. */
  double at(double x, double y, double t) {
    return problem.valueAt(operand, x, y, t) + liftAt(x, y);
  }

  private double liftAt(double x, double y) {
    return isField() ? problem.lift(operand).at(x, y, 0) : 0;
  }

  double[] atFirst() {
    return onGrid.get(0);
  }

  /** Data can be zero at every point and not between them. */
  double largest() {
    return Stream.concat(onGrid.stream(), between.stream())
        .mapToDouble(Vectors::largest)
        .max()
        .orElseThrow();
  }

  /** Such a coefficient, as 1/x, varies between the points of every grid, and is taken as it is. */
  boolean isInfiniteAtAWall() {
    Space space = problem.space();
    double infinite = INFINITE * largest();
    for (Direction along : space.directions()) {
      for (int i = 0;
          !isField() && space.line(along).walled() && i < space.points() / space.side();
          i++) {
        double across = space.at(along.other(), i);
        for (double index : List.of(NEAR_WALL - 0.5, space.side() - 0.5 - NEAR_WALL)) {
          double near = space.at(along, index);
          double t = times[times.length / 2];
          if (Math.abs(along == Direction.X ? at(near, across, t) : at(across, near, t))
              > infinite) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The share of its variation that a basis misses. */
  double truncationLoss(Basis basis) {
    int modes = basis.space().sideOf(basis.length()) / 2;
    return basis.isModal()
        ? loss(problem.space(), problem.walls(operand), modes, AT_POINTS, onGrid::get, onGrid::get)
        : 0;
  }

  /** How badly its values on a grid of this side predict those between its points. */
  double aliasingLoss(int side) {
    Space space = problem.space().withSide(side);
    // A whole fine grid is large, so it is sampled one time after another.
    boolean kept = side == problem.space().side();
    ToDoubleFunction<Sides> inWaves =
        walls ->
            loss(
                space,
                walls,
                side / 2 - 1,
                BETWEEN_POINTS,
                time -> kept ? onGrid.get(time) : sample(space, AT_POINTS, times[time]),
                time -> kept ? between.get(time) : sample(space, BETWEEN_POINTS, times[time]));
    Sides own = problem.walls(operand);
    // A source need not vanish at a wall that holds a value, and sines would ring there.
    Sides even = isField() ? own : problem.walls(problem.fieldCount());
    double loss = inWaves.applyAsDouble(own);
    return even.equals(own) ? loss : Math.min(loss, inWaves.applyAsDouble(even));
  }

  /** A share of the variation about the mean, so that an offset hides nothing. */
  private double loss(
      Space space,
      Sides walls,
      int modes,
      List<Double> shift,
      IntFunction<double[]> atPoints,
      IntFunction<double[]> atShift) {
    Function<Direction, LineWaves> waves =
        along -> LineWaves.of(space.line(along), modes, walls.along(along));
    List<UnaryOperator<double[]>> predictions =
        space.each(along -> prediction(waves.apply(along), along.in(shift)));
    double missed = 0;
    double variation = 0;
    for (int time = 0; time < times.length; time++) {
      double[] held = atPoints.apply(time).clone();
      Arrays.setAll(
          held, i -> held[i] - liftAt(space.place(i, Direction.X), space.place(i, Direction.Y)));
      double[] kept = space.alongEach(held, predictions);
      double[] values = atShift.apply(time);
      double mean = Arrays.stream(values).average().orElse(0);
      for (int i = 0; i < values.length; i++) {
        double miss =
            values[i]
                - kept[i]
                - liftAt(place(space, i, Direction.X, shift), place(space, i, Direction.Y, shift));
        missed += miss * miss;
        variation += (values[i] - mean) * (values[i] - mean) + FLAT * FLAT * mean * mean;
      }
    }
    return missed == 0 ? 0 : Math.sqrt(missed / variation);
  }

  /** Takes a line's values to what the waves make of them, so far past each point. */
  private UnaryOperator<double[]> prediction(LineWaves waves, double shift) {
    UnaryOperator<double[]> own = waves.valuesAt(shift);
    // Where the lift leaves a wall open, a field is no mirror image either.
    if (!waves.line().walled() || (isField() && !problem.boundaries().addTerms(operand))) {
      Transform transform = waves.transform();
      return values -> own.apply(transform.encode(values));
    }
    EndFit fit = new EndFit(waves);
    UnaryOperator<double[]> other = fit.others().valuesAt(shift);
    return values -> {
      double[] kept = own.apply(fit.ownPart(values));
      Vectors.addScaled(kept, 1, other.apply(fit.otherPart(values)));
      return kept;
    };
  }

  private double[] sample(Space space, List<Double> shift, double t) {
    return Vectors.of(
        space.points(),
        i -> at(place(space, i, Direction.X, shift), place(space, i, Direction.Y, shift), t));
  }

  private static double place(Space space, int point, Direction along, List<Double> shift) {
    return space.at(along, space.index(point, along) + along.in(shift));
  }
}
