package io.qsweep.stepper;

import io.qsweep.linalg.Vectors;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds the step whose image under a matrix is nearest a residual, from one direction after
 * another. Each image is made orthogonal to the earlier ones, so any directions serve: the
 * generalised conjugate residuals of S. Eisenstat, H. Elman and M. Schultz (1983).
 */
final class ConjugateResiduals {
  /** Past this many times rounding, an image is no longer that of its direction. */
  private static final double MOST_DRIFT = Math.sqrt(1e15);

  /** The latest images are kept in this many numbers, and their directions in no more. */
  private static final int ROOM = 1 << 23;

  private static final int FEWEST_KEPT = 8;

  /** {@code drift} is how many times rounding the two may be apart. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Taken(double[] direction, double[] image, double drift) {}

  final double[] step;

  private final double[] residual;
  private final int mostKept;
  private final Deque<Taken> kept = new ArrayDeque<>();

  /**
   * It keeps {@code residual} at what the step leaves, and remembers at most so many of the latest
   * images.
   */
  ConjugateResiduals(double[] residual, int dimension, int mostKept) {
    this.residual = residual;
    this.step = new double[dimension];
    this.mostKept = Math.min(mostKept, Math.max(FEWEST_KEPT, ROOM / residual.length));
  }

  /**
   * Moves along a direction, and keeps both arrays.
   *
   * @return the length that it takes from the residual, at right angles to what is left; 0 if the
   *     image adds only rounding to the earlier ones, which are then forgotten; NaN if it is not
   *     finite
   */
  double take(double[] direction, double[] image) {
    double squaredDrift = Vectors.dot(image, image);
    for (Taken earlier : kept) {
      double overlap = Vectors.dot(image, earlier.image);
      Vectors.addScaled(image, -overlap, earlier.image);
      Vectors.addScaled(direction, -overlap, earlier.direction);
      squaredDrift += overlap * overlap * earlier.drift * earlier.drift;
    }
    double length = Vectors.norm(image);
    if (!Double.isFinite(length)) {
      return Double.NaN;
    }
    double drift = Math.sqrt(squaredDrift) / length;
    if (!(drift < MOST_DRIFT)) {
      kept.clear();
      return 0;
    }
    Vectors.scale(image, 1 / length);
    Vectors.scale(direction, 1 / length);
    double gain = Vectors.dot(image, residual);
    Vectors.addScaled(residual, -gain, image);
    Vectors.addScaled(step, gain, direction);
    if (kept.size() == mostKept) {
      kept.removeFirst();
    }
    kept.addLast(new Taken(direction, image, drift));
    return Math.abs(gain);
  }
}
