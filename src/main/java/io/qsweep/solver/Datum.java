package io.qsweep.solver;

import io.qsweep.ansatz.EndFit;
import io.qsweep.ansatz.Transform;
import io.qsweep.ansatz.Vectors;
import io.qsweep.ansatz.Waves;
import io.qsweep.equation.Problem;
import io.qsweep.space.Quadratic;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A field's initial data or a coefficient, and how much of it points and modes miss. */
final class Datum {
  /** Of the data's norm: a variation below this is rounding. */
  private static final double FLAT = 1e-9;

  /** In spacings. It is irrational, so no mode has the same values there as on the grid. */
  private static final double BETWEEN_POINTS = (3 - Math.sqrt(5)) / 2;

  final double[] times;
  private final Problem problem;
  private final int operand;
  private final Quadratic lift;
  private final List<double[]> onGrid;
  private final List<double[]> between;

  /** Looks at it at these times, from t = 0. */
  Datum(Problem problem, int operand, double[] times) {
    this.problem = problem;
    this.operand = operand;
    this.times = times;
    lift = isField() ? problem.lift(operand).at(0) : Quadratic.ZERO;
    onGrid = Arrays.stream(times).mapToObj(t -> sample(problem.space(), 0, t)).toList();
    between =
        Arrays.stream(times).mapToObj(t -> sample(problem.space(), BETWEEN_POINTS, t)).toList();
  }

  boolean isField() {
    return operand < problem.fieldCount();
  }

  /** As it was typed: a field with its lift. */
  double at(double x, double t) {
    return problem.valueAt(operand, x, t) + lift.at(problem.space().fraction(x));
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

  /** The share of its variation that M modes miss. */
  double truncationLoss(int modes) {
    return loss(problem.space(), modes, 0, onGrid::get, onGrid::get);
  }

  /** How badly its values at this many points predict those between them. */
  double aliasingLoss(int points) {
    Space space = problem.space().withPoints(points);
    // A whole fine grid is large, so it is sampled one time after another.
    boolean kept = points == problem.points();
    return loss(
        space,
        points / 2 - 1,
        BETWEEN_POINTS,
        time -> kept ? onGrid.get(time) : sample(space, 0, times[time]),
        time -> kept ? between.get(time) : sample(space, BETWEEN_POINTS, times[time]));
  }

  /** A share of the variation about the mean, so that an offset hides nothing. */
  private double loss(
      Space space,
      int modes,
      double shift,
      IntFunction<double[]> atPoints,
      IntFunction<double[]> atShift) {
    Waves waves = Waves.of(space, modes, problem.walls(operand));
    Transform transform = waves.transform();
    EndFit fit = space.walled() && !isField() ? new EndFit(waves) : null;
    double missed = 0;
    double variation = 0;
    for (int time = 0; time < times.length; time++) {
      double[] held = atPoints.apply(time).clone();
      Arrays.setAll(held, i -> held[i] - lift.at(space.fraction(space.x(i))));
      double[] kept =
          waves.valuesAt(fit == null ? transform.encode(held) : fit.ownPart(held), shift);
      if (fit != null) {
        Vectors.addScaled(kept, 1, fit.others().valuesAt(fit.otherPart(held), shift));
      }
      double[] values = atShift.apply(time);
      double mean = Arrays.stream(values).average().orElse(0);
      for (int i = 0; i < values.length; i++) {
        double miss = values[i] - kept[i] - lift.at(space.fraction(space.x(i + shift)));
        missed += miss * miss;
        variation += (values[i] - mean) * (values[i] - mean) + FLAT * FLAT * mean * mean;
      }
    }
    return missed == 0 ? 0 : Math.sqrt(missed / variation);
  }

  private double[] sample(Space space, double shift, double t) {
    double[] values = new double[space.points()];
    Arrays.setAll(values, i -> at(space.x(i + shift), t));
    return values;
  }
}
