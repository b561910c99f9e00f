package io.qsweep.terms;

import io.qsweep.basis.Basis;
import io.qsweep.basis.Multiplier;
import io.qsweep.basis.ProductGrid;
import io.qsweep.basis.ProductMatrix;
import io.qsweep.basis.Transform;
import io.qsweep.cost.Overlap;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A weight times the sum over the grid of a product of loads, computed without that grid. Its value
 * is ±scale·z, where z in [-1, 1] is what its Hadamard test measures.
 */
public abstract sealed class Term {
  final Summand summand;
  final Monomial monomial;
  final MirrorSum mirrors;

  /** In the order of the monomial's factors, so unknowns come first. */
  final Load[] loads;

  final int unknowns;
  public final boolean holdsAMean;

  private final double squaredWeight;
  double knownSquaredScale;

  Term(Summand summand, Load[] loads) {
    this.summand = summand;
    this.monomial = summand.monomial();
    this.mirrors = summand.mirrors();
    this.loads = loads;
    this.unknowns = monomial.unknowns();
    boolean any = false;
    for (Load load : loads) {
      any |= load.isMean();
    }
    holdsAMean = any;
    // Each state spreads its norm over the copies, and the sum takes only one of them.
    double perGain = weight() / summand.shape().gates().gain();
    squaredWeight =
        perGain
            * perGain
            * StrictMath.pow(mirrors.copies().x() * mirrors.copies().y(), loads.length - 2);
  }

  /** Does what depends only on the known loads, once a minimisation. */
  void prepare() {}

  final void prepareScale() {
    knownSquaredScale = squaredWeight;
    for (int i = unknowns; i < loads.length; i++) {
      knownSquaredScale *= loads[i].squaredNorm;
    }
  }

  public abstract double value();

  /** Its first load, which is unknown. */
  public final Load bra() {
    return loads[0];
  }

  /** Whether it is a dot product with its bra, or a weighted sum of the bra's squares. */
  public final boolean isSimple() {
    return this instanceof Linear || (this instanceof Pair && loads[1] == loads[0]);
  }

  /** Those of its test. */
  public final long cnots() {
    return summand.shape().cnots();
  }

  public final double weight() {
    return monomial.weight();
  }

  /** The square of the weight times the known loads' norms. */
  public final double knownSquaredScale() {
    return knownSquaredScale;
  }

  /** The most times that it holds one unknown. */
  final int highestPower() {
    int highest = 0;
    for (int i = 0; i < unknowns; i++) {
      Load load = loads[i];
      highest = Math.max(highest, (int) Arrays.stream(loads).filter(load::equals).count());
    }
    return highest;
  }

  /** What its circuit measures, once the loads have been moved to this point. */
  public final Overlap overlap(double[] point) {
    List<Overlap.State> states = new ArrayList<>();
    for (Load load : loads) {
      states.add(load.state(monomial.factors().get(states.size()).offset(), summand, point));
    }
    return new Overlap(summand.shape().rings(), states, summand.shape().design());
  }

  /**
   * The circuits of its gradient there, in the register design. Equal factors share one, and there
   * is none where another factor is zero.
   */
  final List<TermSlope> slopes(double[] point) {
    List<Factor> factors = monomial.factors();
    List<TermSlope> slopes = new ArrayList<>();
    for (int bra = 0; bra < unknowns; bra++) {
      double squaredScale = knownSquaredScale;
      for (int i = 0; i < unknowns; i++) {
        squaredScale *= i == bra ? 1 : loads[i].squaredNorm;
      }
      if (squaredScale != 0 && factors.indexOf(factors.get(bra)) == bra) {
        Overlap whole = overlap(point);
        List<Overlap.State> states = new ArrayList<>(whole.states());
        Collections.swap(states, 0, bra);
        double scale = signedRoot(squaredScale);
        int repeats = Collections.frequency(factors, factors.get(bra));
        slopes.add(new TermSlope(whole.with(states), repeats * scale, summand, loads[bra]));
      }
    }
    return slopes;
  }

  /** What the term's test is multiplied by in the cost. */
  public final double signedScale() {
    return signedRoot(squaredScale());
  }

  /** The same where each unknown has a norm of 1. */
  final double knownScale() {
    return signedRoot(knownSquaredScale);
  }

  private double signedRoot(double squared) {
    return Math.copySign(Math.sqrt(squared), weight());
  }

  /** Zero where a load is zero: then there is no state to prepare and no circuit to run. */
  public final double squaredScale() {
    double product = knownSquaredScale;
    for (int i = 0; i < unknowns; i++) {
      product *= loads[i].squaredNorm;
    }
    return product;
  }

  /** A term that is linear in the unknown: its overlap with a prepared ket. */
  public abstract static sealed class Linear extends Term {
    final double[] ket;
    private final Load bra;

    Linear(Summand summand, Load[] loads) {
      super(summand, loads);
      bra = loads[0];
      ket = new double[bra.coordinates.length];
    }

    /** Follows the known loads; do not change it. */
    public final double[] ket() {
      return ket;
    }

    @Override
    public final double value() {
      return Vectors.dot(bra.coordinates, ket);
    }
  }

  /** The unknown against one known load. */
  static final class KnownState extends Linear {
    private final Multiplier weightedShift;

    KnownState(Summand summand, Load[] loads, Multiplier weightedShift) {
      super(summand, loads);
      this.weightedShift = weightedShift;
    }

    @Override
    void prepare() {
      weightedShift.apply(loads[1].coordinates, ket);
    }
  }

  /** The unknown against a product of known loads, of which only the first M modes matter. */
  static final class KnownProduct extends Linear {
    private final GridLoad[] factors;
    private final ProductGrid grid;
    private final Transform toBra;
    private final double[] product;

    KnownProduct(Summand summand, Load[] loads, GridLoad[] factors, ProductGrid grid) {
      super(summand, loads);
      this.factors = factors;
      this.grid = grid;
      this.toBra = grid.transform(loads[0].basis, monomial.factors().get(0).offset());
      this.product = new double[grid.samples()];
    }

    @Override
    void prepare() {
      grid.fill(weight(), mirrors.odd(), product);
      multiply(factors, 0, factors.length, product);
      toBra.encode(product, ket);
    }
  }

  /** Two unknown loads that meet only mode by mode. */
  public static final class Pair extends Term {
    final Multiplier weightedShift;
    private final double[] diagonal;
    private final double[] shifted;

    Pair(Summand summand, Load[] loads, Multiplier weightedShift) {
      super(summand, loads);
      this.weightedShift = weightedShift;
      this.diagonal = weightedShift.diagonal();
      this.shifted = new double[diagonal.length];
    }

    /** The coefficients of the squared coordinates, where both loads are the same. */
    public double[] diagonal() {
      return diagonal.clone();
    }

    @Override
    public double value() {
      double[] bra = loads[0].coordinates;
      if (loads[0] != loads[1]) {
        weightedShift.apply(loads[1].coordinates, shifted);
        return Vectors.dot(bra, shifted);
      }
      double sum = 0;
      for (int j = 0; j < bra.length; j++) {
        sum += diagonal[j] * bra[j] * bra[j];
      }
      return sum;
    }
  }

  /** Two unknown loads whose modes all meet, as a sine and a cosine do between walls. */
  public static final class DensePair extends Term {
    private final ProductMatrix matrix;
    private final double[] image;

    DensePair(Summand summand, Load[] loads, ProductGrid grid) {
      super(summand, loads);
      List<Counts> shifts = summand.shifts();
      image = new double[loads[0].basis.length()];
      Basis bra = loads[0].basis;
      Basis ket = loads[1].basis;
      matrix = grid.overlaps(bra, shifts.get(0), ket, shifts.get(1), weight(), mirrors.odd());
    }

    @Override
    public double value() {
      matrix.apply(loads[1].coordinates, image);
      return Vectors.dot(loads[0].coordinates, image);
    }
  }

  /** Any other product with several unknown loads, as nonlinear implicit stages have. */
  static final class UnknownProduct extends Term {
    /** So many unknowns are multiplied in the loop that adds them up. */
    private static final int FUSED = 4;

    private final GridLoad[] factors;
    private final ProductGrid grid;
    private final double[] knownProduct;
    private final double[] product;

    /** The first unknowns' values, or ones. */
    private final double[][] fused = new double[FUSED][];

    UnknownProduct(Summand summand, Load[] loads, GridLoad[] factors, ProductGrid grid) {
      super(summand, loads);
      this.factors = factors;
      this.grid = grid;
      this.knownProduct = new double[grid.samples()];
      this.product = unknowns > FUSED ? new double[grid.samples()] : knownProduct;
      Arrays.setAll(fused, i -> i < unknowns ? factors[i].values : grid.ones());
    }

    @Override
    void prepare() {
      grid.fill(weight(), mirrors.odd(), knownProduct);
      grid.weigh(knownProduct);
      multiply(factors, unknowns, factors.length, knownProduct);
    }

    @Override
    public double value() {
      if (unknowns == 2) {
        return Vectors.dot(fused[0], fused[1], knownProduct);
      }
      if (unknowns > FUSED) {
        System.arraycopy(knownProduct, 0, product, 0, product.length);
        multiply(factors, FUSED, unknowns, product);
      }
      double[] a = fused[0];
      double[] b = fused[1];
      double[] c = fused[2];
      double[] d = fused[3];
      double sum = 0;
      for (int i = 0; i < product.length; i++) {
        sum += (a[i] * b[i]) * (c[i] * d[i]) * product[i];
      }
      return sum;
    }
  }

  private static void multiply(GridLoad[] factors, int from, int to, double[] product) {
    for (int i = from; i < to; i++) {
      Vectors.multiply(product, factors[i].values);
    }
  }
}
