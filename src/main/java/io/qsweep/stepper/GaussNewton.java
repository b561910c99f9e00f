package io.qsweep.stepper;

import io.qsweep.linalg.Vectors;
import io.qsweep.terms.Residuals;
import io.qsweep.terms.SlopeInverse;
import io.qsweep.threads.Interruption;

/**
 * The least-squares change over an implicit stage that is nonlinear or has varying coefficients.
 * Each step is by conjugate gradients on the normal equations, preconditioned by the mean slopes.
 * Directions are kept while there is room, so at worst it is a QR factorisation; usually a few
 * serve.
 */
final class GaussNewton {
  /** Of a step's gain so far. The next step takes up what is left. */
  private static final double NEGLIGIBLE_GAIN = 1e-7;

  private static final double ROUNDING = 1e-15;

  private GaussNewton() {}

  /** Moves {@code change} to the minimiser, to the rounding of fields of this size. */
  static void minimise(Residuals residuals, double size, double[] change) {
    double[] residual = new double[residuals.size()];
    Iteration.untilSettled(
        "least squares",
        () -> {
          residuals.evaluate(change, residual);
          residuals.linearise();
          double[] step = step(residuals, residual);
          Vectors.addScaled(change, -1, step);
          return Vectors.norm(step) / (size + Vectors.norm(change) + Double.MIN_NORMAL);
        });
  }

  /** The step whose image under the Jacobian is nearest the residual, which it uses up. */
  private static double[] step(Residuals residuals, double[] residual) {
    int dimension = residuals.dimension();
    ConjugateResiduals search = new ConjugateResiduals(residual, dimension, dimension);
    double enough = ROUNDING * Vectors.norm(residual);
    for (int taken = 0; taken < dimension; taken++) {
      Interruption.check();
      double[] direction = descent(residuals, residual);
      double[] image = new double[residual.length];
      residuals.jacobian(direction, image);
      double gain = search.take(direction, image);
      if (Double.isNaN(gain)) {
        throw new DivergedException("least squares found no solution of the implicit stage");
      }
      enough = Math.max(enough, NEGLIGIBLE_GAIN * gain);
      if (gain <= enough) {
        break;
      }
    }
    return search.step;
  }

  private static double[] descent(Residuals residuals, double[] residual) {
    double[] gradient = new double[residuals.dimension()];
    residuals.jacobianTransposed(residual, gradient);
    SlopeInverse mean = residuals.inverse();
    if (mean == null) {
      return gradient;
    }
    double[] direction = new double[gradient.length];
    mean.solve(gradient, direction);
    return direction;
  }
}
