package io.qsweep.measurement;

import io.qsweep.cost.Overlap;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Term;
import org.jspecify.annotations.Nullable;

/** Runs each test on its own: as circuits, or where the cost is not a diagonal quadratic. */
final class TermwiseEstimator extends Estimator {
  private final Term[] terms;

  /** Only with a backend. */
  private final @Nullable ShotSampler sampler;

  private final @Nullable Backend backend;

  /** Those of the call in progress. */
  private int circuits;

  TermwiseEstimator(
      CostFunction cost,
      Meter meter,
      @Nullable ShotSampler sampler,
      @Nullable Backend backend,
      long claimedShots) {
    super(cost, meter, claimedShots);
    this.terms = cost.tests.tested();
    this.sampler = sampler;
    this.backend = backend;
  }

  @Override
  void prepareTerms() {
    cost.prepareTests();
  }

  @Override
  public double evaluate(double[] point, long shots) {
    if (sampler != null) {
      checkShots(shots);
    }
    double sum = cost.tests.moveTo(cost.chart.apply(point));
    circuits = 0;
    for (Term term : terms) {
      if (term.squaredScale() != 0) {
        sum +=
            backend == null
                ? measured(term.value(), shots)
                : term.signedScale() * mitigated(term.overlap(point), backend, shots);
      }
    }
    meter.countShots(sampler == null ? 0 : (double) shots * circuits);
    meter.countCall(circuits);
    return sum;
  }

  private double mitigated(Overlap test, Backend on, long shots) {
    return on.mitigation()
        .estimate(
            test,
            (circuit, folds) -> {
              meter.checkNow();
              return measured(on.device().run(circuit, folds), shots);
            });
  }

  /** Every circuit comes through here, to be counted and, on a backend, sampled. */
  private double measured(double value, long shots) {
    circuits++;
    return sampler == null ? value : sampler.measure(value, (double) shots, 1 / (double) shots);
  }
}
