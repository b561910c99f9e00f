package io.qsweep.optimizer;

import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Newton's method where both the slopes and the curvature are measured under noise. No direction is
 * taken to be flatter than that noise can show, since a step along it would be noise alone. Steps
 * shorten each time that they turn back, as in H. Kesten (1958), and so average the noise. Where
 * the way that they took is not measurably downhill, the start stands.
 */
final class NoisyNewton {
  private static final int TURNS = 14;
  private static final int CHECKS = 16;

  /** One gradient's noise may move the point by the distance, or the field's size, over this. */
  private static final double CAUTION = 4;

  /** A curvature counts from this many times the noise that the Hessian's eigenvalues have. */
  private static final double DOUBT = 3;

  private NoisyNewton() {}

  static void iterate(Preconditioned cost, Probes probes, Options options, double tolerance) {
    double stride = options.get(Newton.STRIDE);
    long repeats = options.get(Newton.REPEATS);
    NoisyGradient slopes = new NoisyGradient(cost, probes);
    double[] gradient = slopes.measure(stride, repeats);
    double reach = stride * cost.size();
    Probes.Model model =
        probes.together(() -> new Probes.Model(probes.hessian(reach), probes.bends(reach)));
    double[][] hessian = model.hessian();
    double[] scatter = model.alongAxes();
    Arrays.setAll(scatter, j -> scatter[j] - hessian[j][j]);
    double flattest =
        Math.max(
            DOUBT * Vectors.norm(scatter) / Math.sqrt(2),
            CAUTION
                * slopes.slopeNoise()
                * Math.sqrt(gradient.length)
                / Math.min(cost.distance(), cost.ownFieldSize()));
    if (!Double.isFinite(flattest + Arrays.stream(hessian).mapToDouble(Vectors::norm).sum())) {
      return;
    }
    Curvature curvature = atLeast(flattest, hessian);
    double[] last = new double[gradient.length];
    double[] back = new double[gradient.length];
    int turns = 0;
    for (long taken = 0; taken < options.get(Newton.ITERATIONS) && turns < TURNS; taken++) {
      double[] step = new double[gradient.length];
      curvature.solve(taken == 0 ? gradient : slopes.measure(stride, repeats), step);
      double length = Vectors.norm(step);
      if (probes.ranOut() || !(length > tolerance) || Double.isInfinite(length)) {
        break;
      }
      // Faulty hardware can leave the cost no minimum, and its steps then grow.
      boolean grew = taken > 0 && length > Vectors.norm(last);
      turns += grew || Vectors.dot(step, last) < 0 ? 1 : 0;
      last = step.clone();
      Vectors.scale(step, -Math.min(1, 2 * cost.size() / length) / (1 + turns));
      cost.advance(step);
      Vectors.addScaled(back, -1, step);
    }
    if (Vectors.norm(back) > 0 && mayNotRise(probes, back, reach)) {
      cost.advance(back);
    }
  }

  /** Whether fresh slopes fail to show that the cost at a point rises away from the origin. */
  private static boolean mayNotRise(Probes probes, double[] point, double stride) {
    SummaryStatistics slopes = new SummaryStatistics();
    Arrays.stream(probes.each(CHECKS, k -> probes.slopeOutwards(point, stride)))
        .forEach(slopes::addValue);
    return slopes.getMean() < slopes.getStandardDeviation() / Math.sqrt(CHECKS);
  }

  /** A sum of squares bends down only by error, which then stands for that of every direction. */
  private static Curvature atLeast(double flattest, double[][] hessian) {
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(hessian));
    double[] bends = eigen.getRealEigenvalues();
    double least = Math.max(flattest, -Arrays.stream(bends).min().orElseThrow());
    double[][] axes = eigen.getVT().getData();
    return (gradient, step) -> {
      Arrays.fill(step, 0);
      for (int j = 0; j < axes.length; j++) {
        Vectors.addScaled(
            step, Vectors.dot(axes[j], gradient) / Math.max(bends[j], least), axes[j]);
      }
    };
  }
}
