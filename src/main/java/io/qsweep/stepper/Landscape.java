package io.qsweep.stepper;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.cost.CostForm;
import io.qsweep.linalg.Vectors;
import io.qsweep.terms.Energy;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.jspecify.annotations.Nullable;

/** How flat a cost is at random angles. It reads exact values, and no optimizer sees it. */
public final class Landscape {
  private Landscape() {}

  /**
   * The variance of the derivative by a circuit's parameter, as a mean over the parameters. The
   * norms stay as they are, and the cost is over the sum of their squares.
   *
   * @return null where the ansatz has no angles, or the group's fields are zero
   */
  public static @Nullable Double gradientVariance(
      FieldGroup given, @Nullable CostForm form, int points, RandomGenerator random) {
    FieldGroup group = form == null ? given : given.forCost(form);
    boolean ofEnergy = form == CostForm.ENERGY;
    AngleChart chart = group.states.ansatz().chart(group.count).orElse(null);
    if (chart == null) {
      return null;
    }
    AngleSearch search = new AngleSearch(group, chart);
    double[] point = search.begin();
    if (point == null) {
      return null;
    }
    search.residuals.prepare();
    int[] angles = IntStream.range(0, point.length).filter(chart::isAngle).toArray();
    double norm = Vectors.norm(chart.valuesAt(point));
    double[] residual = new double[search.residuals.size()];
    double[] byValue = new double[group.dimension()];
    Variance[] variances = new Variance[point.length];
    Arrays.setAll(variances, j -> new Variance());
    for (int trial = 0; trial < points; trial++) {
      for (int j : angles) {
        point[j] = random.nextDouble(-2 * Math.PI, 2 * Math.PI);
      }
      double[] values = chart.valuesAt(point);
      search.residuals.evaluate(values, residual);
      search.residuals.linearise();
      if (ofEnergy) {
        new Energy(search.residuals).gradient(values, values, byValue);
      } else {
        search.residuals.jacobianTransposed(residual, byValue);
      }
      Vectors.scale(byValue, (ofEnergy ? 1 : 2) / norm);
      double[] gradient = chart.gradient(point, byValue);
      for (int j : angles) {
        variances[j].increment(gradient[j] / norm * chart.perParameter(j));
      }
    }
    double mean =
        Arrays.stream(angles).mapToDouble(j -> variances[j].getResult()).sum() / angles.length;
    return Double.isFinite(mean) ? mean : null;
  }
}
