package io.qsweep.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** A function with a count of its calls, and noise that falls with the shots. */
final class TestObjective implements Objective {
  long calls;
  long mostShotsAsked;
  double lowest = Double.POSITIVE_INFINITY;
  int degree = 2;

  /** Above 0, every coordinate but the first is an angle. */
  int harmonics;

  Curvature curvature;
  boolean gainsByBatches = true;
  final List<Integer> batches = new ArrayList<>();

  private final ToDoubleFunction<double[]> function;
  private final long shots;
  private final Random noise = new Random(11);

  TestObjective(ToDoubleFunction<double[]> function, long shots) {
    this.function = function;
    this.shots = shots;
  }

  Termination minimize(Optimizer optimizer, double[] point, Map<String, String> options) {
    return optimizer.minimize(this, point, Options.of(optimizer, options), new Random(12));
  }

  @Override
  public double evaluate(double[] point, long asked) {
    calls++;
    mostShotsAsked = Math.max(mostShotsAsked, asked);
    double value = function.applyAsDouble(point);
    lowest = Math.min(lowest, value);
    return shots == 0 ? value : value + noise.nextGaussian() / Math.sqrt((double) asked);
  }

  @Override
  public double[] evaluateAll(List<double[]> points, long[] asked) {
    batches.add(points.size());
    return Objective.super.evaluateAll(points, asked);
  }

  @Override
  public boolean gainsByBatches() {
    return gainsByBatches;
  }

  @Override
  public long shots() {
    return shots;
  }

  @Override
  public double distance() {
    return 1;
  }

  @Override
  public double size() {
    return 1;
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public Curvature curvature() {
    return curvature;
  }

  @Override
  public boolean isAngle(int coordinate) {
    return harmonics > 0 && coordinate > 0;
  }

  @Override
  public int harmonics() {
    return harmonics;
  }
}
