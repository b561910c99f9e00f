package io.qsweep.algorithm;

import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Preparation;
import io.qsweep.equation.Polynomial;
import io.qsweep.measurement.ListEstimator;
import io.qsweep.stepper.FieldGroup;
import io.qsweep.stepper.StageSolver;
import io.qsweep.terms.Derivation;
import io.qsweep.terms.Metric;
import io.qsweep.terms.TestList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * A. McLachlan's principle (1964), as Y. Li and S. Benjamin (2017) put it on circuits: a field's
 * point moves at the rate that brings the field's own nearest to its right-hand side. An explicit
 * scheme steps the points, and each stage measures that rate for all fields in one batch.
 *
 * @param cutoff directions of the metric that are not above it are left out
 */
public record McLachlan(Design design, double cutoff) implements StageAlgorithm {

  @Override
  public Set<CircuitShape> shapes(FieldGroup group, Preparation preparation) {
    Polynomial rate = group.ofRate();
    Set<CircuitShape> shapes = new HashSet<>();
    shapes.add(metricShape(group, preparation));
    List<Polynomial> residuals = new ArrayList<>(List.of(rate));
    if (FieldMotion.isDriven(rate, group.fields().get(0))) {
      residuals.addAll(group.stated(CostForm.PAPER));
    }
    for (Polynomial each : residuals) {
      shapes.addAll(
          new Derivation(
                  List.of(each),
                  group.fields(),
                  CostForm.PAPER,
                  design,
                  preparation,
                  group.states())
              .shapes());
    }
    return shapes;
  }

  @Override
  public List<HadamardTest> tests(FieldGroup group, RandomGenerator random) {
    return new FieldMotion(group, design, cutoff)
        .begin().stream().flatMap(list -> list.described().stream()).toList();
  }

  @Override
  public StageSolver.Factory solvers(Bench bench) {
    return new Solvers(bench);
  }

  private CircuitShape metricShape(FieldGroup group, Preparation preparation) {
    return Metric.shape(group.states().basis(group.fields().get(0)), preparation, design);
  }

  private final class Solvers implements StageSolver.Factory {
    private final Bench bench;

    /**
     * In this step. Their points have jumped, so a scheme cannot combine them with earlier ones.
     */
    private final Set<Integer> realigned = new HashSet<>();

    Solvers(Bench bench) {
      this.bench = bench;
    }

    @Override
    public StageSolver create(FieldGroup group) {
      return ofStage(List.of(group));
    }

    @Override
    public StageSolver ofStage(List<FieldGroup> groups) {
      List<FieldMotion> motions =
          groups.stream().map(group -> new FieldMotion(group, design, cutoff)).toList();
      FieldGroup first = groups.get(0);
      bench.beforeUse().accept(Set.of(metricShape(first, first.states().ansatz().preparation())));
      motions.forEach(motion -> bench.beforeUse().accept(motion.shapes()));
      return () -> {
        if (first.stage().sourceLevel() == 0) {
          realigned.clear();
        }
        solve(motions);
      };
    }

    private void solve(List<FieldMotion> motions) {
      motions.stream().filter(FieldMotion::isZero).forEach(motion -> realigned.add(motion.field));
      List<FieldMotion> smooth =
          motions.stream().filter(motion -> !realigned.contains(motion.field)).toList();
      List<TestList> tests = new ArrayList<>();
      smooth.forEach(motion -> tests.addAll(motion.begin()));
      Iterator<double[]> values =
          new ListEstimator(bench.estimators()).measure(tests, smooth.size()).iterator();
      for (FieldMotion motion : motions) {
        if (!smooth.contains(motion) || !motion.advance(values)) {
          realigned.add(motion.field);
          motion.realign(bench);
        }
      }
    }
  }
}
