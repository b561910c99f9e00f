package io.qsweep.measurement;

import io.qsweep.cost.CostFunction;
import io.qsweep.cost.Overlap;
import io.qsweep.cost.Term;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Runs each test on its own: through gates, or where the cost is not a diagonal quadratic. */
final class TermwiseEstimator extends Estimator {
  private final Term[] terms;
  private final @Nullable ShotSampler sampler;
  private final @Nullable ToDoubleFunction<Overlap> gates;

  TermwiseEstimator(
      CostFunction cost,
      Meter meter,
      @Nullable ShotSampler sampler,
      @Nullable ToDoubleFunction<Overlap> gates) {
    super(cost, meter, sampler == null ? 0 : sampler.shots());
    this.terms = cost.tested();
    this.sampler = sampler;
    this.gates = gates;
  }

  @Override
  void prepareTerms() {
    cost.prepare();
  }

  @Override
  public double evaluate(double[] point, long shots) {
    if (sampler != null) {
      checkShots(shots);
    }
    double sum = cost.moveTo(point);
    int circuits = 0;
    for (Term term : terms) {
      if (term.squaredScale() != 0) {
        circuits++;
        double value = gates == null ? term.value() : throughGates(term, gates);
        sum +=
            sampler == null ? value : sampler.measure(value, Math.sqrt(term.squaredScale()), shots);
      }
    }
    meter.countShots(sampler == null ? 0 : (double) shots * circuits);
    meter.countCall(circuits);
    return sum;
  }

  private double throughGates(Term term, ToDoubleFunction<Overlap> simulator) {
    meter.checkNow();
    return term.signedScale() * simulator.applyAsDouble(cost.overlap(term));
  }
}
