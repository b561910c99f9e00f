package io.qsweep.terms;

import io.qsweep.linalg.Vectors;
import io.qsweep.threads.Interruption;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Twice ½⟨u|A|u⟩ - ⟨u|f⟩, for residuals Au - f. Fitted coefficients leave A only nearly symmetric,
 * and the tests see its symmetric part, so this does too.
 */
public final class Energy {
  /** Of the residual at no change. */
  private static final double SOLVED = 1e-13;

  private static final int ITERATIONS_A_COORDINATE = 20;

  private final Residuals residuals;
  private final double[] image;
  private final double[] back;

  public Energy(Residuals residuals) {
    this.residuals = residuals;
    image = new double[residuals.size()];
    back = new double[residuals.dimension()];
  }

  /** Writes the gradient at the coordinates that are this change from the residuals' origin. */
  public void gradient(double[] coordinates, double[] change, double[] gradient) {
    residuals.evaluate(change, image);
    System.arraycopy(image, 0, gradient, 0, gradient.length);
    Vectors.scale(gradient, 2);
    if (!residuals.isModeByMode()) {
      applyBoth(coordinates);
      Arrays.setAll(gradient, j -> gradient[j] + (back[j] - image[j]));
    }
  }

  /** ⟨step|A|step⟩. */
  public double bend(double[] step) {
    residuals.jacobian(step, image);
    return Vectors.dot(step, image);
  }

  /** Writes the action of A's symmetric part. */
  public void apply(double[] step, double[] result) {
    applyBoth(step);
    Arrays.setAll(result, j -> (image[j] + back[j]) / 2);
  }

  /**
   * The change that minimises it, from an origin at these coordinates; null where A is not
   * definite.
   *
   * @param root the inverse of a matrix whose square is near A, or null
   */
  public double @Nullable [] minimiser(double[] origin, @Nullable SlopeInverse root) {
    double[] descent = new double[back.length];
    gradient(origin, new double[back.length], descent);
    Vectors.scale(descent, -0.5);
    try {
      return new ConjugateGradient(ITERATIONS_A_COORDINATE * back.length, SOLVED, true)
          .solve(
              operator(this::apply),
              root == null ? null : operator(root::solve),
              new ArrayRealVector(descent, false))
          .toArray();
    } catch (MathIllegalArgumentException | MathIllegalStateException e) {
      return null;
    }
  }

  /** A in the image, and its transpose in the other array. */
  private void applyBoth(double[] step) {
    Arrays.fill(image, 0);
    System.arraycopy(step, 0, image, 0, step.length);
    residuals.jacobianTransposed(image, back);
    residuals.jacobian(step, image);
  }

  private RealLinearOperator operator(BiConsumer<double[], double[]> map) {
    return new RealLinearOperator() {
      @Override
      public int getRowDimension() {
        return back.length;
      }

      @Override
      public int getColumnDimension() {
        return back.length;
      }

      @Override
      public RealVector operate(RealVector vector) {
        Interruption.check();
        double[] result = new double[back.length];
        map.accept(vector.toArray(), result);
        return new ArrayRealVector(result, false);
      }
    };
  }
}
