package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import io.qsweep.optimizer.parts.Gathering;
import io.qsweep.optimizer.parts.ShiftRule;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A cost in its preconditioner's coordinates, with the origin at the starting point. */
final class Preconditioned implements Objective {
  private final Objective objective;
  private final Preconditioner coordinates;
  private final boolean round;
  final boolean batched;
  private final int harmonics;
  private final double[] start;
  private final double[] point;
  private final long budget;
  private double distance;
  private double caution = 1;
  private long calls;
  private @Nullable Gathering<Double> gathering;
  private @Nullable Gathering<double[]> gradients;

  /** It keeps {@code start}, which {@link #advance} moves. */
  Preconditioned(Objective objective, double[] start, Options options) {
    this.objective = objective;
    this.coordinates = coordinatesOf(objective);
    this.round = !(coordinates instanceof Unchanged) && objective.curvature() != null;
    this.harmonics = coordinates instanceof Unchanged ? objective.harmonics() : 0;
    this.batched = objective.gainsByBatches();
    this.start = start;
    this.point = new double[start.length];
    this.budget = options.maxCalls(0);
    this.distance = firstReach(objective, coordinates);
  }

  /** The objective's preconditioner, or else its own coordinates. */
  static Preconditioner coordinatesOf(Objective objective) {
    Preconditioner offered = objective.preconditioner();
    return offered != null ? offered : new Unchanged(objective.distance());
  }

  /**
   * The scale of a first search. A nonlinear stage has other solutions, about a field's size away.
   * On exact values a search can start well short of those, and widen if it must.
   */
  static double firstReach(Objective objective, Preconditioner coordinates) {
    boolean wary = objective.degree() > 2 && objective.shots() == 0;
    return wary
        ? Math.min(coordinates.distance(), objective.fieldSize() / 10)
        : coordinates.distance();
  }

  int dimension() {
    return start.length;
  }

  /** Whether the Hessian is known to be twice the identity. */
  boolean isRound() {
    return round;
  }

  /** What is left of {@code max_calls} if that is set, or else {@code automatic}. */
  long callsLeft(long automatic) {
    return budget == 0 ? automatic : budget - calls;
  }

  /** Moves the starting point, and so the origin, by a step. */
  void advance(double[] step) {
    coordinates.move(step, start);
  }

  /** Centres the values on the origin, if they can be. */
  boolean recentre() {
    return objective.recentre(start);
  }

  /** After a pass that went uphill: makes the next one's steps shorter. */
  void retreat() {
    caution *= 4;
    distance /= 4;
  }

  /** What a measured curvature is multiplied by before a gain is taken from it. */
  double caution() {
    return caution;
  }

  /** After a pass that went well. */
  void expectDistance(double expected) {
    caution = Math.max(1, caution / 2);
    distance = expected;
  }

  @Override
  public double evaluate(double[] step, long shots) {
    locate(step, point);
    return valueHere(shots);
  }

  /**
   * Runs a formula so that its calls make one batch. Its points must not depend on their values,
   * and it must do nothing but give its result, since it may run twice.
   */
  <T> T together(Supplier<T> formula) {
    if (gathering != null || !batched) {
      return formula.get();
    }
    long before = calls;
    Gathering<Double> ofValues =
        new Gathering<>(
            (at, shots) -> Arrays.stream(objective.evaluateAll(at, shots)).boxed().toList(), 0.0);
    Gathering<double[]> ofGradients =
        new Gathering<>(objective::gradients, new double[start.length]);
    gathering = ofValues;
    gradients = ofGradients;
    T unused = formula.get();
    ofValues.measure();
    ofGradients.measure();
    calls = before;
    T result = formula.get();
    gathering = null;
    gradients = null;
    return result;
  }

  /** Writes the objective's own point for a step. */
  void locate(double[] step, double[] located) {
    locateOrigin(located);
    coordinates.move(step, located);
  }

  void locateOrigin(double[] located) {
    System.arraycopy(start, 0, located, 0, start.length);
  }

  /** Moves a located point along one axis. */
  void shift(double[] located, int axis, double length) {
    coordinates.moveAlong(axis, length, located);
  }

  /** The value a length along one axis from a located point, which is quicker than any step. */
  double evaluateBeside(double[] located, int axis, double length, long shots) {
    System.arraycopy(located, 0, point, 0, point.length);
    shift(point, axis, length);
    return valueHere(shots);
  }

  /** The same where many calls share the located point. */
  double evaluateAround(double[] located, int axis, double length, long shots) {
    if (gathering != null || harmonics == 0) {
      return evaluateBeside(located, axis, length, shots);
    }
    calls++;
    return objective.evaluateAlong(located, axis, length, shots);
  }

  /** The slope at a located point, along an axis that turns gates and has this rule. */
  double slopeBeside(double[] located, int axis, ShiftRule rule, long shots) {
    if (gathering != null) {
      return rule.slope(length -> evaluateBeside(located, axis, length, shots));
    }
    calls += rule.calls();
    return objective.slopeAlong(located, axis, shots);
  }

  @Override
  public boolean measuresGradients() {
    return objective.measuresGradients();
  }

  /** The measured gradient a length along one axis from a located point. */
  double[] gradientBeside(double[] located, int axis, double length) {
    System.arraycopy(located, 0, point, 0, point.length);
    shift(point, axis, length);
    calls++;
    return coordinates.slopes(
        gradients == null ? objective.gradient(point) : gradients.at(point, shots()));
  }

  private double valueHere(long shots) {
    calls++;
    return gathering == null ? objective.evaluate(point, shots) : gathering.at(point, shots);
  }

  @Override
  public long shots() {
    return objective.shots();
  }

  @Override
  public double distance() {
    return distance;
  }

  /** In the objective's own coordinates, which on a stiff stage are far shorter than these. */
  double ownFieldSize() {
    return objective.fieldSize();
  }

  /** Strides are in sizes, and only a quadratic allows one that is longer than the field. */
  @Override
  public double size() {
    return Math.max(
        objective.size(), degree() == 2 ? distance : Math.min(distance, objective.fieldSize()));
  }

  @Override
  public int degree() {
    return objective.degree();
  }

  @Override
  public @Nullable Curvature curvature() {
    return round ? Preconditioned::halve : objective.curvature();
  }

  @Override
  public boolean isAngle(int coordinate) {
    return harmonics() > 0 && objective.isAngle(coordinate);
  }

  @Override
  public int harmonics() {
    return harmonics;
  }

  @Override
  public int harmonics(int coordinate) {
    return harmonics > 0 ? objective.harmonics(coordinate) : 0;
  }

  @Override
  public int degreeAlongAxis() {
    return harmonics > 0 ? objective.degreeAlongAxis() : degree();
  }

  private static void halve(double[] gradient, double[] step) {
    for (int j = 0; j < step.length; j++) {
      step[j] = gradient[j] / 2;
    }
  }

  private record Unchanged(double distance) implements Preconditioner {
    @Override
    public void move(double[] step, double[] point) {
      Vectors.addScaled(point, 1, step);
    }

    @Override
    public void moveAlong(int axis, double length, double[] point) {
      point[axis] += length;
    }

    @Override
    public double[] slopes(double[] gradient) {
      return gradient.clone();
    }
  }
}
