package io.qsweep.stepper;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.linalg.Vectors;
import io.qsweep.measurement.AngleObjective;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Lengths;
import io.qsweep.optimizer.Objective;
import io.qsweep.terms.CostFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A minimisation whose point is the fields' norms and angles. */
final class OverAngles extends Minimisation {
  private final AngleSearch search;

  OverAngles(AngleSearch search, CostForm form, Design design) {
    super(
        search.group,
        new CostFunction(
            search.stated, form, design, search.residuals, search.chart::valuesAt, origin -> {}));
    this.search = search;
  }

  @Override
  public Objective objective(Estimator estimator) {
    return new AngleObjective(estimator, search.chart);
  }

  @Override
  double[] randomPoint(RandomGenerator random) {
    return Vectors.of(
        search.chart.dimension(),
        j -> search.chart.isAngle(j) ? random.nextDouble(-Math.PI, Math.PI) : 1);
  }

  @Override
  public double @Nullable [] begin(Estimator estimator) {
    double[] point = search.begin();
    if (point != null) {
      double size = AngleChart.SIZE * search.chart.unit();
      double distance = Math.max(search.distance(), LEAST_DISTANCE * size);
      estimator.prepare(new Lengths(distance, distance, size, size), point);
    }
    return point;
  }

  @Override
  public void finish() {
    search.finish();
  }
}
