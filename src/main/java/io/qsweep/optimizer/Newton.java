package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Newton's method on central differences at a wide stride. With a known curvature one step, of two
 * calls a coordinate, is exact. Otherwise it measures the curvature and iterates.
 */
final class Newton extends BuiltIn {
  static final Option<Double> STRIDE = Option.positive("stride", 1);
  static final Option<Long> REPEATS = Option.count("repeats", 1);
  private static final Option<Double> TOLERANCE = Option.positive("tolerance", 1e-10);
  static final Option<Long> ITERATIONS = Option.count("iterations", 50);

  /** A step that has not shrunk to this fraction of the last one is rounding, or badly aimed. */
  private static final double PROGRESS = 0.5;

  /** Steps this far below the field's size are near what rounding lets a cost resolve. */
  private static final double ROUNDING = 1e-9;

  Newton() {
    super("newton", List.of(STRIDE, REPEATS, TOLERANCE, ITERATIONS));
  }

  @Override
  public boolean takesGradients() {
    return true;
  }

  @Override
  public Workload workload(Options options, int dimension, boolean sampled) {
    return new Workload(2.0 * dimension, Workload.LIGHT_NANOS);
  }

  @Override
  public Termination minimize(
      Objective objective, double[] point, Options options, RandomGenerator random) {
    Preconditioned cost = new Preconditioned(objective, point, options);
    Probes probes = new Probes(cost);
    double tolerance = options.get(TOLERANCE) * objective.distance();
    Curvature known = cost.curvature();
    double[] step = new double[point.length];
    if (objective.harmonics() > 0 && objective.shots() > 0) {
      iterateOnNoisyAngles(cost, probes, options, tolerance);
      return probes.termination();
    }
    if (known == null) {
      // It takes whole steps, so it needs the whole distance.
      cost.expectDistance(Preconditioned.coordinatesOf(objective).distance());
      if (cost.shots() > 0) {
        NoisyNewton.iterate(cost, probes, options, tolerance);
      } else {
        iterate(cost, probes, step, options, tolerance);
      }
      return probes.termination();
    }
    // A step leaves only rounding, but a stiff stage magnifies that by its residual's size.
    double leaves = Math.min(0.1, 1e-15 * cost.distance() / objective.distance());
    do {
      known.solve(probes.together(() -> gradient(cost, probes, options)), step);
      Vectors.scale(step, -1);
      cost.advance(step);
      cost.expectDistance(leaves * cost.distance());
    } while (cost.distance() > tolerance && !probes.ranOut() && cost.recentre());
    return probes.termination();
  }

  private static void iterate(
      Preconditioned cost, Probes probes, double[] step, Options options, double tolerance) {
    // A wide stride would bias the curvature of a quartic.
    double curvatureStride = 1e-3 * options.get(STRIDE) * cost.size();
    double longestStep = 2 * Math.max(cost.size(), cost.distance());
    double previous = Double.POSITIVE_INFINITY;
    Curvature measured = null;
    for (long left = options.get(ITERATIONS); left > 0; left--) {
      boolean stale = measured == null;
      Probes.Model model =
          probes.together(
              () -> {
                double[] gradient = gradient(cost, probes, options);
                return new Probes.Model(
                    stale ? probes.hessian(curvatureStride) : new double[0][], gradient);
              });
      measured = measured == null ? positiveDefinite(model.hessian()) : measured;
      measured.solve(model.alongAxes(), step);
      double length = Vectors.norm(step);
      if (probes.ranOut() || !Double.isFinite(length)) {
        return;
      }
      Vectors.scale(step, -Math.min(1, longestStep / length));
      shortenUntilDownhill(probes, step, curvatureStride);
      cost.advance(step);
      boolean stalled = length > PROGRESS * previous;
      if (length <= tolerance || (stalled && length < ROUNDING * cost.size())) {
        return;
      }
      measured = stalled ? null : measured;
      previous = length;
      cost.recentre();
    }
  }

  /**
   * Redundant angles make the Hessian singular, and its errors would then aim the step. So the
   * stride balances its bias against its noise, and the diagonal is raised by as much as both.
   */
  private static void iterateOnNoisyAngles(
      Preconditioned cost, Probes probes, Options options, double tolerance) {
    NoisyGradient slopes = new NoisyGradient(cost, probes);
    double[] step = new double[cost.dimension()];
    for (long left = options.get(ITERATIONS); left > 0; left--) {
      double[] gradient = slopes.measure(options.get(STRIDE), options.get(REPEATS));
      if (slopes.isNoise(gradient) && left < options.get(ITERATIONS)) {
        return;
      }
      double spread = slopes.valueNoise() * Math.sqrt(step.length);
      double stride = Math.max(1e-3, Math.min(1, Math.sqrt(Math.sqrt(12 * spread))));
      double[][] hessian = probes.together(() -> probes.hessian(stride));
      for (int j = 0; j < step.length; j++) {
        hessian[j][j] += stride * stride / 2;
      }
      positiveDefinite(hessian).solve(gradient, step);
      double length = Vectors.norm(step);
      if (probes.ranOut() || !(length > tolerance) || Double.isInfinite(length)) {
        return;
      }
      Vectors.scale(step, -Math.min(1, cost.size() / length));
      shortenUntilDownhill(probes, step, stride);
      cost.advance(step);
    }
  }

  /** A step shorter than {@code trusted} stays, since rounding could call it uphill. */
  private static void shortenUntilDownhill(Probes probes, double[] step, double trusted) {
    if (Vectors.norm(step) > trusted) {
      double[] values = probes.hereAndAt(step);
      while (values[1] > values[0]) {
        Vectors.scale(step, 0.5);
        values[1] = Vectors.norm(step) > trusted ? probes.value(step) : Double.NaN;
      }
    }
  }

  private static double[] gradient(Objective objective, Probes probes, Options options) {
    probes.aimAtOrigin();
    return probes.gradient(options.get(STRIDE) * objective.size(), options.get(REPEATS));
  }

  /** Raises the diagonal until noise or a saddle no longer points the step uphill. */
  private static Curvature positiveDefinite(double[][] hessian) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(hessian);
    double norm = Arrays.stream(hessian).mapToDouble(Vectors::norm).sum();
    for (double shift = 1e-6 * norm; Double.isFinite(shift) && shift > 0; shift *= 4) {
      try {
        DecompositionSolver solver = new CholeskyDecomposition(matrix, 0, 1e-14 * norm).getSolver();
        return (gradient, step) ->
            System.arraycopy(
                solver.solve(new ArrayRealVector(gradient)).toArray(), 0, step, 0, step.length);
      } catch (NonPositiveDefiniteMatrixException e) {
        for (int i = 0; i < hessian.length; i++) {
          matrix.addToEntry(i, i, shift);
        }
      }
    }
    return (gradient, step) -> Arrays.fill(step, 0);
  }
}
