package io.qsweep.stepper;

import io.qsweep.cost.CostForm;
import io.qsweep.cost.CostFunction;
import io.qsweep.cost.HadamardTest;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.layers.LayeredFields;
import io.qsweep.layers.Layers;
import io.qsweep.measurement.Estimator;
import io.qsweep.measurement.LayeredObjective;
import io.qsweep.measurement.Lengths;
import io.qsweep.optimizer.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A minimisation of the paper's cost, whose point is the fields' norms and angles. */
final class InLayers extends Minimisation {
  private final LayeredSearch search;
  private final CostFunction cost;
  private final double[][] tried;

  InLayers(FieldGroup group, Layers layers) {
    super(group);
    search = new LayeredSearch(group, layers);
    cost =
        new CostFunction(
            search.stated,
            CostForm.PAPER,
            search.residuals,
            origin -> {},
            group.first,
            group.states);
    tried = new double[group.count][];
    Arrays.setAll(tried, i -> group.states.point(Factor.of(Operand.UNKNOWN, group.first + i)));
  }

  @Override
  public CostFunction cost() {
    return cost;
  }

  @Override
  public Objective objective(Estimator estimator) {
    return new LayeredObjective(estimator, search.fields, tried);
  }

  @Override
  public List<HadamardTest> testsAt(RandomGenerator random) {
    cost.prepare();
    double[] point = new double[search.fields.dimension()];
    Arrays.setAll(point, j -> search.fields.isAngle(j) ? random.nextDouble(-Math.PI, Math.PI) : 1);
    return cost.tests(LayeredObjective.valuesAt(point, search.fields, tried));
  }

  @Override
  public double @Nullable [] begin(Estimator estimator) {
    double[] point = search.begin();
    if (point != null) {
      double size = LayeredFields.SIZE * search.fields.unit();
      double distance = Math.max(search.distance(), LEAST_DISTANCE * size);
      estimator.prepare(new Lengths(distance, distance, size, size), search.fields.valuesAt(point));
    }
    return point;
  }

  @Override
  void finish() {
    search.finish();
  }
}
