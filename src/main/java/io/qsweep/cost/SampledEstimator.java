package io.qsweep.cost;

import java.util.Arrays;

/**
 * Sampled values of a diagonal quadratic cost: each test is a fresh binomial draw. Tests whose
 * count has a variance above a million share one normal draw; each differs from its normal law by
 * under 0.0005 in probability.
 */
final class SampledEstimator extends Estimator {
  private static final double NORMAL_VARIANCE = 1e6;

  private final ShotSampler sampler;
  private final double inverseShots;
  private final Load bra;
  private final double normWeight;
  private final OverlapBank bank;

  /** For each term in the bank, its squared scale when the bra has length 1. */
  private final double[] unitScales;

  private final double[] values;
  private int linearTerms;
  private int terms;

  SampledEstimator(CostFunction cost, Meter meter, ShotSampler sampler) {
    super(cost, meter, sampler.shots());
    this.sampler = sampler;
    inverseShots = 1 / (double) sampler.shots();
    bra = cost.unknownLoads[0];
    normWeight = Arrays.stream(cost.norms).mapToDouble(norm -> norm.monomial.weight()).sum();
    bank = new OverlapBank(cost.tested.length, cost.dimension());
    unitScales = new double[cost.tested.length];
    values = bank.values();
  }

  @Override
  public void prepare(double distance, double size) {
    super.prepare(distance, size);
    bank.clear();
    terms = 0;
    for (Term term : cost.tested) {
      if (term instanceof Term.Linear linear && term.knownSquaredScale > 0) {
        bank.addKet(linear.ket);
        unitScales[terms++] = term.knownSquaredScale;
      }
    }
    linearTerms = terms;
    for (Term term : cost.tested) {
      if (term instanceof Term.Pair pair) {
        bank.addDiagonal(pair.diagonal);
        unitScales[terms++] = term.knownSquaredScale;
      }
    }
  }

  @Override
  public double evaluate(double[] point, long shots) {
    checkShots(shots);
    double squaredNorm = bank.overlaps(bra.coordinatesAt(point));
    int circuits = squaredNorm == 0 ? 0 : terms;
    double perShot = shots == shots() ? inverseShots : 1 / (double) shots;
    // A count's variance is shots (1 - z²) / 4.
    double leastSpread = 4 * NORMAL_VARIANCE * perShot;
    double sum = normWeight * squaredNorm;
    double sharedVariance = 0;
    for (int term = 0; term < circuits; term++) {
      double squaredScale = unitScales[term] * squaredNorm * (term < linearTerms ? 1 : squaredNorm);
      double value = values[term];
      double variance = squaredScale - value * value;
      if (variance > leastSpread * squaredScale) {
        sum += value;
        sharedVariance += variance;
      } else {
        sum += sampler.measure(value, Math.sqrt(squaredScale), shots);
      }
    }
    if (sharedVariance > 0) {
      sum += Math.sqrt(sharedVariance * perShot) * sampler.normal();
    }
    meter.countShots((double) shots * circuits);
    meter.countCall(circuits);
    return sum;
  }
}
