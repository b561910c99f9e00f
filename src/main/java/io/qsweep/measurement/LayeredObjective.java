package io.qsweep.measurement;

import io.qsweep.layers.LayeredFields;
import io.qsweep.optimizer.Curvature;
import io.qsweep.optimizer.Objective;
import org.jspecify.annotations.Nullable;

/** An estimator of a cost on grid values, as a function of the norms and angles that give them. */
public final class LayeredObjective implements Objective {
  /** What an optimizer that knows of no angles is told, so that it assumes no quadratic. */
  private static final int LEAST_DEGREE = 4;

  private final Estimator estimator;
  private final LayeredFields fields;
  private final double[][] tried;
  private final int harmonics;

  /** Each field's point is copied into {@code tried}, where the circuits read its angles. */
  public LayeredObjective(Estimator estimator, LayeredFields fields, double[][] tried) {
    this.estimator = estimator;
    this.fields = fields;
    this.tried = tried;
    harmonics = estimator.cost.highestPower();
  }

  /** Shows the circuits a point, and returns its grid values. */
  public static double[] valuesAt(double[] point, LayeredFields fields, double[][] tried) {
    for (int field = 0; field < tried.length; field++) {
      System.arraycopy(point, field * tried[field].length, tried[field], 0, tried[field].length);
    }
    return fields.valuesAt(point);
  }

  @Override
  public double evaluate(double[] point, long shots) {
    return estimator.evaluate(valuesAt(point, fields, tried), shots)
        / fields.unit()
        / fields.unit();
  }

  @Override
  public long shots() {
    return estimator.shots();
  }

  @Override
  public double distance() {
    return estimator.distance() / fields.unit();
  }

  @Override
  public double size() {
    return LayeredFields.SIZE;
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
    return fields.isAngle(coordinate);
  }

  @Override
  public int harmonics() {
    return harmonics;
  }

  @Override
  public boolean recentre(double[] point) {
    return estimator.recentre(fields.valuesAt(point));
  }
}
