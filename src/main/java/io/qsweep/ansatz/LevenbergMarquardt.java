package io.qsweep.ansatz;

import io.qsweep.linalg.Vectors;
import io.qsweep.threads.Interruption;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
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
  private final double[][] columns;
  private final double @Nullable [] minimiser;

  /**
   * What the cost's slopes are the residual's overlaps with: the columns, or for an energy the
   * state's own tangents.
   */
  private final double[][] rows;

  public LevenbergMarquardt(AngleChart fields, Misfit misfit) {
    this.fields = fields;
    this.misfit = misfit;
    columns = new double[fields.dimension()][misfit.size()];
    minimiser = misfit.minimiser();
    rows = minimiser == null ? columns : new double[columns.length][misfit.size()];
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
        double[] trial = step(point, residual, damped(normal, damping * stiffest));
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

  /** The misfit must have been evaluated here last. Returns the normal matrix. */
  private double[][] linearise(double[] point) {
    misfit.linearise();
    double[][] normal = new double[columns.length][columns.length];
    for (int j = 0; j < columns.length; j++) {
      Interruption.check();
      double[] tangent = fields.slopeAt(point, j);
      if (minimiser != null) {
        Arrays.setAll(rows[j], i -> tangent[i] / fields.unit());
      }
      misfit.jacobian(tangent, columns[j]);
      Vectors.scale(columns[j], 1 / fields.unit());
      for (int k = 0; k <= j; k++) {
        normal[j][k] = Vectors.dot(rows[j], columns[k]);
        normal[k][j] = normal[j][k];
      }
    }
    return normal;
  }

  private static DecompositionSolver damped(double[][] normal, double damping) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(normal);
    for (int j = 0; j < normal.length; j++) {
      matrix.addToEntry(j, j, damping);
    }
    return new CholeskyDecomposition(matrix, 0, 0).getSolver();
  }

  /** The straight step, and where that is small beside it, the correction for the path's bend. */
  private double[] step(double[] point, double[] residual, DecompositionSolver solver) {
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
  private double[] against(double[] residual, DecompositionSolver solver) {
    double[] descent = Vectors.of(columns.length, j -> -Vectors.dot(rows[j], residual));
    return solver.solve(new ArrayRealVector(descent, false)).toArray();
  }

  private double[] residualAt(double[] point) {
    double[] residual = new double[misfit.size()];
    misfit.evaluate(fields.valuesAt(point), residual);
    Vectors.scale(residual, 1 / fields.unit());
    return residual;
  }
}
