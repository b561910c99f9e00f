package io.qsweep.trace;

import io.qsweep.optimizer.Curvature;
import io.qsweep.optimizer.Objective;
import io.qsweep.optimizer.Preconditioner;
import io.qsweep.optimizer.parts.ShiftRule;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One minimisation's cost, whose values go to a trace. The optimizer gets what it would without.
 */
public final class TracedObjective implements Objective {
  private final Objective cost;
  private final Trace trace;
  private final double[] start;
  private final ToDoubleFunction<double[]> uncounted;

  /** {@code uncounted} evaluates the cost for the trace alone. It is used only on exact values. */
  public TracedObjective(
      Objective cost,
      Trace trace,
      int stage,
      String field,
      double[] start,
      ToDoubleFunction<double[]> uncounted) {
    this.cost = cost;
    this.trace = trace;
    this.start = start.clone();
    this.uncounted = uncounted;
    trace.beginMinimisation(stage, field);
  }

  @Override
  public double evaluate(double[] point, long shots) {
    double value = cost.evaluate(point, shots);
    trace.add(value, shots);
    return value;
  }

  @Override
  public double[] evaluateAll(List<double[]> points, long[] shots) {
    double[] values = cost.evaluateAll(points, shots);
    for (int k = 0; k < values.length; k++) {
      trace.add(values[k], shots[k]);
    }
    return values;
  }

  @Override
  public double evaluateAlong(double[] centre, int axis, double length, long shots) {
    double value = cost.evaluateAlong(centre, axis, length, shots);
    trace.add(value, shots);
    return value;
  }

  /** An exact slope does not come from its values, so the trace finds those for itself. */
  @Override
  public double slopeAlong(double[] centre, int axis, long shots) {
    if (shots() > 0) {
      return Objective.super.slopeAlong(centre, axis, shots);
    }
    double slope = cost.slopeAlong(centre, axis, shots);
    double[] point = centre.clone();
    for (double shift : ShiftRule.of(harmonics(axis), isAngle(axis)).shifts()) {
      point[axis] = centre[axis] + shift;
      trace.add(uncounted.applyAsDouble(point), shots);
    }
    return slope;
  }

  @Override
  public boolean measuresGradients() {
    return cost.measuresGradients();
  }

  @Override
  public List<double[]> gradients(List<double[]> points, long[] shots) {
    List<double[]> gradients = cost.gradients(points, shots);
    trace.skip(gradients.size());
    return gradients;
  }

  /** The start's value was zero, so its new one shows the constant. */
  @Override
  public boolean recentre(double[] point) {
    boolean centred = cost.recentre(point);
    if (centred) {
      trace.recentred(0 - uncounted.applyAsDouble(start));
    }
    return centred;
  }

  @Override
  public boolean gainsByBatches() {
    return cost.gainsByBatches();
  }

  @Override
  public long shots() {
    return cost.shots();
  }

  @Override
  public double distance() {
    return cost.distance();
  }

  @Override
  public double size() {
    return cost.size();
  }

  @Override
  public double fieldSize() {
    return cost.fieldSize();
  }

  @Override
  public int degree() {
    return cost.degree();
  }

  @Override
  public int degreeAlongAxis() {
    return cost.degreeAlongAxis();
  }

  @Override
  public @Nullable Curvature curvature() {
    return cost.curvature();
  }

  @Override
  public @Nullable Preconditioner preconditioner() {
    return cost.preconditioner();
  }

  @Override
  public boolean isAngle(int coordinate) {
    return cost.isAngle(coordinate);
  }

  @Override
  public int harmonics() {
    return cost.harmonics();
  }

  @Override
  public int harmonics(int coordinate) {
    return cost.harmonics(coordinate);
  }
}
