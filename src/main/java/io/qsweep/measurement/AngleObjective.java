package io.qsweep.measurement;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.optimizer.Curvature;
import io.qsweep.optimizer.Objective;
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

  public AngleObjective(Estimator estimator, AngleChart chart) {
    this.estimator = estimator;
    this.chart = chart;

    power = estimator.cost.highestPower();
    harmonics = power * IntStream.range(0, chart.dimension()).map(chart::harmonics).max().orElse(1);
  }

  @Override
  public double evaluate(double[] point, long shots) {
    return estimator.evaluate(point, shots) / chart.unit() / chart.unit();
  }

  @Override
  public double[] evaluateAll(List<double[]> points, long[] shots) {
    return Arrays.stream(estimator.evaluateAll(points, shots))
        .map(value -> value / chart.unit() / chart.unit())
        .toArray();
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
    return estimator.recentre(point);
  }
}
