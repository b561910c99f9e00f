package io.qsweep.stepper;

import io.qsweep.ansatz.AngleChart;
import io.qsweep.cost.CostForm;
import io.qsweep.measurement.AngleObjective;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.Lengths;
import io.qsweep.optimizer.Objective;
import io.qsweep.terms.CostFunction;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A minimisation of the paper's cost, whose point is the fields' norms and angles. */
final class OverAngles extends Minimisation {
  private final AngleSearch search;
  private final CostFunction cost;

  OverAngles(FieldGroup group, AngleChart chart) {
    super(group);
    search = new AngleSearch(group, chart);
    cost =
        new CostFunction(
            search.stated,
            CostForm.PAPER,
            search.residuals,
            chart::valuesAt,
            origin -> {},
            group.first,
            group.states);
  }

  @Override
  public CostFunction cost() {
    return cost;
  }

  @Override
  public Objective objective(Estimator estimator) {
    return new AngleObjective(estimator, search.chart);
  }

  @Override
  double[] randomPoint(RandomGenerator random) {
    double[] point = new double[search.chart.dimension()];
    Arrays.setAll(point, j -> search.chart.isAngle(j) ? random.nextDouble(-Math.PI, Math.PI) : 1);
    return point;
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
  void finish() {
    search.finish();
  }
}
