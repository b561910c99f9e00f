package io.qsweep.stepper;

import io.qsweep.ansatz.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the step whose image under a matrix is nearest a residual, from one direction after
 * another. Each image is made orthogonal to the earlier ones, so any directions serve: the
 * generalised conjugate residuals of S. Eisenstat, H. Elman and M. Schultz (1983).
 */
final class ConjugateResiduals {
  /** An image that keeps less than this share of its length adds only rounding. */
  private static final double INDEPENDENT = Math.sqrt(1e-15);

  final double[] step;

  private final double[] residual;
  private final int mostKept;
  private final List<double[]> directions = new ArrayList<>();
  private final List<double[]> images = new ArrayList<>();

  /**
   * It keeps {@code residual} at what the step leaves, and remembers so many of the latest images.
   */
  ConjugateResiduals(double[] residual, int dimension, int mostKept) {
    this.residual = residual;
    this.step = new double[dimension];
    this.mostKept = mostKept;
  }

  /**
   * Moves along a direction, and keeps both arrays.
   *
   * @return the length that it takes from the residual, at right angles to what is left; NaN if the
   *     image is not finite
   */
  double take(double[] direction, double[] image) {
    double before = Vectors.norm(image);
    for (int k = 0; k < images.size(); k++) {
      double overlap = Vectors.dot(image, images.get(k));
      Vectors.addScaled(image, -overlap, images.get(k));
      Vectors.addScaled(direction, -overlap, directions.get(k));
    }
    double length = Vectors.norm(image);
    if (!Double.isFinite(length)) {
      return Double.NaN;
    }
    if (length <= INDEPENDENT * before) {
      return 0;
    }
    Vectors.scale(image, 1 / length);
    Vectors.scale(direction, 1 / length);
    double gain = Vectors.dot(image, residual);
    Vectors.addScaled(residual, -gain, image);
    Vectors.addScaled(step, gain, direction);
    if (images.size() == mostKept) {
      directions.remove(0);
      images.remove(0);
    }
    directions.add(direction);
    images.add(image);
    return Math.abs(gain);
  }
}
