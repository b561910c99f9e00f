package io.qsweep.measurement;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.optimizer.Curvature;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.parts.ShiftRule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An estimator of a cost over norms and angles, in the unit of their chart. */
public final class AngleObjective implements Objective {
  /** What an optimizer that knows of no angles is told, so that it assumes no quadratic. */
  private static final int LEAST_DEGREE = 4;

  private final Estimator estimator;
  private final AngleChart chart;

  /** The most times that a test holds one unknown state. */
  private final int power;

  private final int harmonics;

  // Null where circuits run, and the second also where shots are drawn.
  private final @Nullable AlongOneAngle along;
  private final @Nullable ExactShifts exact;

  public AngleObjective(Estimator estimator, AngleChart chart) {
    this.estimator = estimator;
    this.chart = chart;
    ShortCut shortCut = estimator.shortCut();
    along = shortCut == null ? null : new AlongOneAngle(shortCut, chart);
    exact =
        shortCut == null || shortCut instanceof SampledEstimator
            ? null
            : new ExactShifts(shortCut, chart);

    power = estimator.cost.highestPower();
    harmonics = power * IntStream.range(0, chart.dimension()).map(chart::harmonics).max().orElse(1);
  }

  @Override
  public double evaluate(double[] point, long shots) {
    return inUnits(estimator.evaluate(point, shots));
  }

  @Override
  public double[] evaluateAll(List<double[]> points, long[] shots) {
    double[] values =
        along == null || points.size() < Star.LEAST_POINTS
            ? estimator.evaluateAll(points, shots)
            : aroundTheirCentre(along, points, shots);
    return Arrays.stream(values).map(this::inUnits).toArray();
  }

  private double[] aroundTheirCentre(AlongOneAngle quick, List<double[]> points, long[] shots) {
    Star star = new Star(points);
    return estimator.inBatches(
        shots,
        i -> {
          double[] point = points.get(i);
          int axis = star.axisOf(point);
          return axis < 0
              ? quick.evaluate(point, 0, 0, shots[i])
              : quick.evaluate(star.centre, axis, point[axis] - star.centre[axis], shots[i]);
        });
  }

  @Override
  public double evaluateAlong(double[] centre, int axis, double length, long shots) {
    // A device counts each call as a batch.
    return along == null || estimator.gainsByBatches()
        ? Objective.super.evaluateAlong(centre, axis, length, shots)
        : inUnits(along.evaluate(centre, axis, length, shots));
  }

  @Override
  public double slopeAlong(double[] centre, int axis, long shots) {
    return exact == null
        ? Objective.super.slopeAlong(centre, axis, shots)
        : inUnits(exact.slope(centre, axis, ShiftRule.of(harmonics(axis), isAngle(axis)).calls()));
  }

  private double inUnits(double value) {
    return value / chart.unit() / chart.unit();
  }

  @Override
  public boolean gainsByBatches() {
    return estimator.gainsByBatches();
  }

  @Override
  public long shots() {
    return estimator.shots();
  }

  @Override
  public double distance() {
    return estimator.distance() / chart.unit();
  }

  @Override
  public double size() {
    return AngleChart.SIZE;
  }

  @Override
  public int degree() {
    return Math.max(LEAST_DEGREE, estimator.degree());
  }

  /** It would take circuits to learn how the angles' tangents lie to each other. */
  @Override
  public @Nullable Curvature curvature() {
    return null;
  }

  @Override
  public boolean isAngle(int coordinate) {
    return chart.isPeriodic(coordinate);
  }

  @Override
  public int harmonics() {
    return harmonics;
  }

  @Override
  public int harmonics(int coordinate) {
    return power * chart.harmonics(coordinate);
  }

  @Override
  public int degreeAlongAxis() {
    return Math.max(2, power);
  }

  @Override
  public boolean recentre(double[] point) {
    if (along != null) {
      along.recentre();
    }
    return estimator.recentre(point);
  }
}
