package io.qsweep.cost;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Multiplier;
import io.qsweep.ansatz.Vectors;
import io.qsweep.equation.Polynomial.Monomial;
import java.util.Arrays;

/**
 * A weight times the sum over the grid of a product of loads, computed without that grid. Its value
 * is ±scale·z, where z in [-1, 1] is what its Hadamard test measures.
 */
public abstract sealed class Term {
  final Monomial monomial;

  /** In the order of the monomial's factors, so unknowns come first. */
  final Load[] loads;

  final int unknowns;

  double knownSquaredScale;

  Term(Monomial monomial, Load[] loads) {
    this.monomial = monomial;
    this.loads = loads;
    this.unknowns = monomial.unknowns();
  }

  /** Does what depends only on the known loads, once a minimisation. */
  void prepare() {
    prepareScale();
  }

  final void prepareScale() {
    knownSquaredScale = monomial.weight() * monomial.weight();
    for (int i = unknowns; i < loads.length; i++) {
      knownSquaredScale *= loads[i].squaredNorm;
    }
  }

  public abstract double value();

  public final double weight() {
    return monomial.weight();
  }

  /** The square of the weight times the known loads' norms. */
  public final double knownSquaredScale() {
    return knownSquaredScale;
  }

  /** What the term's test is multiplied by in the cost. */
  public final double signedScale() {
    return Math.copySign(Math.sqrt(squaredScale()), weight());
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

    Linear(Monomial monomial, Load[] loads) {
      super(monomial, loads);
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

    KnownState(Monomial monomial, Load[] loads, Multiplier weightedShift) {
      super(monomial, loads);
      this.weightedShift = weightedShift;
    }

    @Override
    void prepare() {
      super.prepare();
      weightedShift.apply(loads[1].coordinates, ket);
    }
  }

  /** The unknown against a product of known loads, of which only the first M modes matter. */
  static final class KnownProduct extends Linear {
    private final GridLoad[] factors;
    private final FourierBasis basis;
    private final double[] product;

    KnownProduct(Monomial monomial, Load[] loads, GridLoad[] factors, FourierBasis basis) {
      super(monomial, loads);
      this.factors = factors;
      this.basis = basis;
      this.product = new double[basis.samples()];
    }

    @Override
    void prepare() {
      super.prepare();
      multiply(monomial.weight(), factors, 0, factors.length, product);
      basis.encode(product, ket);
    }
  }

  /** Two unknown loads and nothing else. */
  public static final class Pair extends Term {
    final Multiplier weightedShift;
    private final double[] diagonal;
    private final double[] shifted;

    Pair(Monomial monomial, Load[] loads, Multiplier weightedShift) {
      super(monomial, loads);
      this.weightedShift = weightedShift;
      this.diagonal = weightedShift.diagonal();
      this.shifted = new double[diagonal.length];
    }

    /** A load's own squared norm is known without a circuit. */
    boolean isNorm() {
      return monomial.factors().get(0).equals(monomial.factors().get(1));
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

  /** Three or more loads of which several are unknown, as implicit stages have. */
  static final class UnknownProduct extends Term {
    private final GridLoad[] factors;
    private final double weight;
    private final double[] knownProduct;
    private final double[] product;

    UnknownProduct(Monomial monomial, Load[] loads, GridLoad[] factors, FourierBasis basis) {
      super(monomial, loads);
      this.factors = factors;
      this.weight = monomial.weight() * basis.pointsPerSample();
      this.knownProduct = new double[basis.samples()];
      this.product = new double[basis.samples()];
    }

    @Override
    void prepare() {
      super.prepare();
      multiply(weight, factors, unknowns, factors.length, knownProduct);
    }

    @Override
    public double value() {
      multiply(1, factors, 0, unknowns, product);
      return Vectors.dot(product, knownProduct);
    }
  }

  private static void multiply(
      double weight, GridLoad[] factors, int from, int to, double[] product) {
    Arrays.fill(product, weight);
    for (int i = from; i < to; i++) {
      Vectors.multiply(product, factors[i].values);
    }
  }
}
