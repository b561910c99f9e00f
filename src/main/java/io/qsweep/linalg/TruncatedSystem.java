package io.qsweep.linalg;

import io.qsweep.threads.Interruption;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A symmetric linear system, on only the eigenvectors whose eigenvalues are above a cutoff. The
 * matrix may be singular, or not positive.
 *
 * <p>QL steps with J. Wilkinson's shift (1968) split eigenvalues off until the rest are all above
 * the cutoff. No eigenvector is formed, which makes it many times quicker than Commons Math.
 */
public final class TruncatedSystem {
  /** An eigenvalue takes two or three. */
  private static final int MOST_SWEEPS = 100;

  /** Its square does not underflow. */
  private static final double TINY = 1e-150;

  private final Tridiagonal matrix;
  private final double[] diagonal;
  private final double[] beside;
  private final double[] side;
  private final double cutoff;

  /** The first so many rows are coupled to no other. */
  private int split;

  private final Deque<Sweep> latestFirst = new ArrayDeque<>();

  /**
   * Plane rotations, of which number k turns coordinate {@code from} + k and the next. The last ran
   * first.
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Sweep(int from, double[] cosines, double[] sines) {

    void undo(double[] vector) {
      double carried = vector[from];
      for (int k = 0; k < cosines.length; k++) {
        double next = vector[from + k + 1];
        vector[from + k] = cosines[k] * carried + sines[k] * next;
        carried = cosines[k] * next - sines[k] * carried;
      }
      vector[from + cosines.length] = carried;
    }
  }

  /** It reads the matrix's lower triangle, and overwrites it. The cutoff must be above 0. */
  public TruncatedSystem(double[][] lower, double[] rightSide, double cutoff) {
    this.cutoff = cutoff;
    matrix = new Tridiagonal(lower);
    diagonal = matrix.diagonal;
    beside = matrix.beside;

    side = rightSide.clone();
    matrix.enter(side);
    double rounding = Math.ulp(Vectors.largest(diagonal) + 2 * Vectors.largest(beside));
    for (; !isAboveCutoff(); split++) {
      Interruption.check();
      for (int sweep = 0; sweep < MOST_SWEEPS && Math.abs(beside[split]) > rounding; sweep++) {
        int end = split + 1;
        while (Math.abs(beside[end]) > rounding) {
          end++;
        }
        sweepUpFrom(end);
      }
    }
  }

  /** The solution, with the damping added to each eigenvalue that is kept. */
  public double[] solve(double damping) {
    double[] x = side.clone();
    for (int i = 0; i < split; i++) {
      x[i] = diagonal[i] > cutoff ? x[i] / (diagonal[i] + damping) : 0;
    }
    solveTheRest(x, damping);
    latestFirst.forEach(sweep -> sweep.undo(x));
    matrix.leave(x);
    return x;
  }

  /** Whether the eigenvalues of the rows that are left all are, by Sylvester's law of inertia. */
  private boolean isAboveCutoff() {
    double pivot = 1;
    for (int i = diagonal.length - 1; i >= split && pivot > 0; i--) {
      pivot = diagonal[i] - cutoff - beside[i] * beside[i] / pivot;
    }
    return pivot > 0;
  }

  /**
   * Wilkinson's shift: of the first two of those rows, the one that is nearer to the first's
   * diagonal.
   */
  private double nearestEigenvalue() {
    double gap = (diagonal[split + 1] - diagonal[split]) / 2;
    double coupling = beside[split] * beside[split];
    return diagonal[split] - coupling / (gap + Math.copySign(Math.sqrt(gap * gap + coupling), gap));
  }

  /** One implicit QL step: each rotation moves the entry outside the three diagonals up a row. */
  private void sweepUpFrom(int end) {
    Sweep sweep = new Sweep(split, new double[end - split], new double[end - split]);
    latestFirst.push(sweep);
    double below = diagonal[end];
    double ofSide = side[end];
    double kept = below - nearestEigenvalue();
    double coupling = beside[end - 1];
    double outside = coupling;

    // In this form little waits for the root, which shortens a rotation.
    for (int i = end - 1; i >= split; i--) {
      if (Math.abs(kept) < TINY) {
        kept = TINY;
      }
      double squared = kept * kept + outside * outside;
      double length = Math.sqrt(squared);
      double perSquared = 1 / squared;
      double moved = (outside * (diagonal[i] - below) + 2 * kept * coupling) * perSquared;
      double cos = kept * perSquared * length;
      double sin = outside * perSquared * length;
      beside[i + 1] = length;
      diagonal[i + 1] = below + outside * moved;
      below = diagonal[i] - outside * moved;
      kept = kept * moved - coupling;
      double above = i > split ? beside[i - 1] : 0;
      outside = sin * above;
      coupling = cos * above;
      side[i + 1] = cos * ofSide + sin * side[i];
      ofSide = cos * side[i] - sin * ofSide;
      sweep.cosines[i - split] = cos;
      sweep.sines[i - split] = sin;
    }
    beside[end] = 0;
    beside[split] = kept;
    diagonal[split] = below;
    side[split] = ofSide;
  }

  /** Those rows are positive definite, so elimination needs no pivoting. */
  private void solveTheRest(double[] x, double damping) {
    double[] pivots = new double[x.length];
    for (int i = split; i < x.length; i++) {
      pivots[i] = diagonal[i] + damping;
      if (i > split) {
        double factor = beside[i - 1] / pivots[i - 1];
        pivots[i] -= factor * beside[i - 1];
        x[i] -= factor * x[i - 1];
      }
    }
    double next = 0;
    for (int i = x.length - 1; i >= split; i--) {
      x[i] = (x[i] - beside[i] * next) / pivots[i];
      next = x[i];
    }
  }
}
