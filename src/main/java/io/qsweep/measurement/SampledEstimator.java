package io.qsweep.measurement;

import io.qsweep.device.Binomial;
import io.qsweep.terms.CostFunction;
import io.qsweep.terms.Load;
import io.qsweep.terms.Term;
import java.util.Arrays;
import java.util.function.Predicate;

/** Sampled values: each test is a fresh binomial draw. Those that are all but normal share one. */
final class SampledEstimator extends ShortCut {

  private final RunRandom random;
  private final double inverseShots;
  private final Load bra;
  private final double normWeight;
  private final double meanWeight;
  private final boolean diagonal;
  private final Term[] all;
  private final TermPack[] packs;

  /** The terms that no pack takes, such as products of unknowns. */
  private final Term[] others;

  // One call's state, in fields so that a call allocates nothing.
  private double callShots;
  private double perCallShot;
  private double normalUpTo;
  private double sum;
  private double sharedVariance;

  SampledEstimator(CostFunction cost, Meter meter, long shots, RunRandom random) {
    super(cost, meter, shots);
    this.random = random;
    inverseShots = 1 / (double) shots;
    bra = cost.tests.bra();
    normWeight = cost.tests.normWeight();
    meanWeight = cost.tests.meanWeight();
    all = cost.tests.tested();
    diagonal =
        cost.isDiagonal()
            && Arrays.stream(all).allMatch(term -> !term.holdsAMean || term instanceof Term.Linear);
    Predicate<Term> packed = term -> term.isSimple() && !(diagonal && term.holdsAMean);
    packs = TermPack.of(bra, Arrays.stream(all).filter(packed).toList());
    others = Arrays.stream(all).filter(packed.negate()).toArray(Term[]::new);
  }

  @Override
  void prepareTerms() {
    cost.prepareTests();
    for (TermPack pack : packs) {
      pack.prepare();
    }
  }

  @Override
  public double evaluate(double[] point) {
    return sample(diagonal ? point : cost.chart.apply(point), shots(), inverseShots);
  }

  @Override
  double at(double[] coordinates, long shots) {
    checkShots(shots);
    return sample(coordinates, shots, 1 / (double) shots);
  }

  /**
   * A call where the cost {@link TestSum#isLinear is linear}, from the value of each of its terms.
   */
  double ofValues(double[] values, double squaredNorm, long shots) {
    checkShots(shots);
    begin(shots, 1 / (double) shots);
    sum = cost.tests.resize(squaredNorm);
    for (int i = 0; i < values.length; i++) {
      addTerm(values[i], all[i].squaredScale());
    }
    return end(cost.circuits.whereMoved());
  }

  private double sample(double[] coordinates, long shots, double perShot) {
    begin(shots, perShot);
    return end(diagonal ? addDiagonal(coordinates) : addAny(coordinates));
  }

  private void begin(long shots, double perShot) {
    callShots = (double) shots;
    perCallShot = perShot;
    // A count's variance is shots (1 - z²) / 4.
    normalUpTo = 1 - 4 * Binomial.NORMAL_VARIANCE * perShot;
    sum = 0;
    sharedVariance = 0;
  }

  private double end(int circuitsRun) {
    meter.countShots(callShots * circuitsRun);
    meter.countCall(circuitsRun);
    double noise =
        sharedVariance > 0 ? Math.sqrt(sharedVariance * perCallShot) * random.nextGaussian() : 0;
    return sum + noise;
  }

  /**
   * Adds a cost that has one unknown load, and besides packs only tests of its mean. Returns the
   * circuits that it ran.
   */
  private int addDiagonal(double[] point) {
    double[] coordinates = bra.coordinatesAt(point);
    double squaredNorm = packs[0].addTerms(coordinates, this);
    for (int pack = 1; pack < packs.length; pack++) {
      packs[pack].addTerms(coordinates, this);
    }
    sum += normWeight * squaredNorm + meanWeight * point[0] * point[0];
    for (Term ofMean : others) {
      addTerm(
          point[0] * ((Term.Linear) ofMean).ket()[0],
          point[0] * point[0] * ofMean.knownSquaredScale());
    }
    return squaredNorm == 0
        ? 0
        : point[0] == 0 ? cost.circuits.withoutMean() : cost.circuits.usual();
  }

  private int addAny(double[] coordinates) {
    sum = cost.tests.moveTo(coordinates);
    for (TermPack pack : packs) {
      pack.addTerms(pack.bra.coordinates(), this);
    }
    for (Term term : others) {
      addTerm(term.value(), term.squaredScale());
    }
    return cost.circuits.whereMoved();
  }

  boolean isDiagonal() {
    return diagonal;
  }

  /** The largest z² of a test that may share this call's normal draw. */
  double normalUpTo() {
    return normalUpTo;
  }

  /** Adds terms that share the normal draw, given their variance for a single shot. */
  void addNormalTerms(double value, double variance) {
    sum += value;
    sharedVariance += variance;
  }

  /** Adds an estimate of scale times z. With a scale of 0 there is no test. */
  void addTest(double z, double scale) {
    if (scale == 0) {
      return;
    }
    if (z * z <= normalUpTo) {
      addNormalTerms(scale * z, scale * scale * (1 - z * z));
    } else {
      sum += scale * Binomial.estimate(z, callShots, perCallShot, random);
    }
  }

  private void addTerm(double value, double squaredScale) {
    if (value * value <= normalUpTo * squaredScale) {
      addNormalTerms(value, squaredScale - value * value);
    } else {
      double scale = Math.sqrt(squaredScale);
      addTest(value / scale, scale);
    }
  }
}
