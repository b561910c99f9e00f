package io.qsweep.ansatz;

import io.qsweep.linalg.Cholesky;
import io.qsweep.linalg.Gram;
import io.qsweep.linalg.Vectors;
import io.qsweep.threads.Interruption;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The nearest minimiser of a misfit over norms and angles, by K. Levenberg's damped least squares
 * (1944) with the geodesic acceleration of M. Transtrum and J. Sethna (2012). Every coordinate is
 * damped alike, so of the many steps that fit equally well it takes the shortest. Commons Math's
 * scales by columns and drops redundant ones, so it does not.
 */
public final class LevenbergMarquardt {
  private static final int MOST_STEPS = 300;
  private static final double FIRST_DAMPING = 1e-3;

  /** Of the largest curvature: below this, rounding makes the normal equations singular. */
  private static final double LEAST_DAMPING = 1e-14;

  /** Of the squared misfit: a step that gains less has settled. */
  private static final double NEGLIGIBLE_GAIN = 1e-9;

  private static final double NEGLIGIBLE_STEP = 1e-14;

  /** Of a step: where the bend of the path along it is measured. */
  private static final double PROBE = 0.1;

  private final AngleChart fields;
  private final Misfit misfit;

  /** By coordinate: the residual's derivative. */
  private final double[][] columns;

  /** Its transpose. */
  private final double[][] jacobian;

  private final double @Nullable [] minimiser;

  /**
   * Its columns are what the cost's slopes are the residual's overlaps with: the Jacobian's, or for
   * an energy the state's own tangents.
   */
  private final double[][] tested;

  public LevenbergMarquardt(AngleChart fields, Misfit misfit) {
    this.fields = fields;
    this.misfit = misfit;
    columns = new double[fields.dimension()][misfit.size()];
    minimiser = misfit.minimiser();
    jacobian = new double[misfit.size()][columns.length];
    tested = minimiser == null ? jacobian : new double[misfit.size()][columns.length];
  }

  /** Moves the point, and returns the root of its cost in the fields' unit. */
  public double minimise(double[] point) {
    return minimise(point, MOST_STEPS);
  }

  double minimise(double[] point, int mostSteps) {
    double[] residual = residualAt(point);
    double damping = FIRST_DAMPING;
    for (int count = 0; count < mostSteps; count++) {
      double[][] normal = linearise(point);
      double cost = costAt(point, residual);
      double stiffest =
          IntStream.range(0, normal.length).mapToDouble(j -> normal[j][j]).max().orElse(0);
      if (!Double.isFinite(cost + stiffest) || stiffest == 0) {
        break;
      }
      for (double raise = 2; ; raise *= 2) {
        Interruption.check();
        double[] trial = step(point, residual, new Cholesky(normal, damping * stiffest));
        if (!(Vectors.norm(trial) > NEGLIGIBLE_STEP)) {
          return Math.sqrt(cost);
        }
        Vectors.addScaled(trial, 1, point);
        double[] left = residualAt(trial);
        if (costAt(trial, left) < cost) {
          System.arraycopy(trial, 0, point, 0, point.length);
          residual = left;
          break;
        }
        damping *= raise;
      }
      if (cost - costAt(point, residual) < NEGLIGIBLE_GAIN * cost && damping < FIRST_DAMPING / 10) {
        break;
      }
      damping = Math.max(LEAST_DAMPING * point.length, damping / 5);
    }
    return Math.sqrt(costAt(point, residual));
  }

  private double costAt(double[] point, double[] residual) {
    if (minimiser == null) {
      return Vectors.dot(residual, residual);
    }
    double[] away = fields.valuesAt(point);
    Vectors.addScaled(away, -1, minimiser);
    return Math.max(0, Vectors.dot(away, residual) / fields.unit());
  }

  /**
   * The misfit must have been evaluated here last. Returns the lower triangle of the normal matrix.
   */
  private double[][] linearise(double[] point) {
    misfit.linearise();

    fields.forEachSlope(point, this::setColumn);
    for (int i = 0; i < jacobian.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        jacobian[i][j] = columns[j][i];
      }
    }
    return Gram.lower(tested, jacobian);
  }

  private void setColumn(double[] tangent, int j) {
    for (int i = 0; minimiser != null && i < tested.length; i++) {
      tested[i][j] = tangent[i] / fields.unit();
    }
    misfit.jacobian(tangent, columns[j]);
    Vectors.scale(columns[j], 1 / fields.unit());
  }

  /** The straight step, and where that is small beside it, the correction for the path's bend. */
  private double[] step(double[] point, double[] residual, Cholesky solver) {
    double[] step = against(residual, solver);
    double[] beside = point.clone();
    Vectors.addScaled(beside, PROBE, step);
    double[] bend = residualAt(beside);
    Vectors.addScaled(bend, -1, residual);
    for (int j = 0; j < step.length; j++) {
      Vectors.addScaled(bend, -PROBE * step[j], columns[j]);
    }
    Vectors.scale(bend, 1 / (PROBE * PROBE));
    double[] correction = against(bend, solver);
    if (Vectors.norm(correction) < Vectors.norm(step) / 2) {
      Vectors.addScaled(step, 1, correction);
    }
    return step;
  }

  /** The damped step that would cancel this residual. */
  private double[] against(double[] residual, Cholesky solver) {
    double[] descent = new double[columns.length];
    for (int i = 0; i < residual.length; i++) {
      Vectors.addScaled(descent, -residual[i], tested[i]);
    }
    solver.solve(descent);
    return descent;
  }

  private double[] residualAt(double[] point) {
    double[] residual = new double[misfit.size()];
    misfit.evaluate(fields.valuesAt(point), residual);
    Vectors.scale(residual, 1 / fields.unit());
    return residual;
  }
}
