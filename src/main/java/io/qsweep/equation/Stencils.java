package io.qsweep.equation;

import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;

/** Ways to write the differences of a polynomial along a line of spacing h. */
public enum Stencils {
  /** As sums of shifted copies, which is how the paper's circuits take them. */
  SHIFTS {
    @Override
    Polynomial first(Polynomial p, Direction along, double h) {
      return shifted(p, Counts.of(along, 1), 0.5 / h)
          .plus(shifted(p, Counts.of(along, -1), -0.5 / h));
    }

    @Override
    Polynomial second(Polynomial p, Direction along, double h) {
      double weight = 1 / (h * h);
      return shifted(p, Counts.of(along, 1), weight)
          .plus(shifted(p, Counts.of(along, -1), weight))
          .plus(p.times(-2 * weight));
    }

    @Override
    Polynomial oneSided(Polynomial p, Direction along, double h, int lean) {
      return shifted(p, Counts.of(along, lean), lean / h).plus(p.times(-lean / h));
    }

    private Polynomial shifted(Polynomial p, Counts points, double weight) {
      return p.substitute(factor -> Polynomial.of(1, factor.shifted(points))).times(weight);
    }
  },

  /**
   * As differences of single factors, by the discrete product rules. Nothing large cancels, so no
   * term is much larger than the derivative itself.
   */
  DIFFERENCES {
    @Override
    Polynomial first(Polynomial p, Direction along, double h) {
      return p.replaceTerms(monomial -> differences(monomial, along, h).first());
    }

    @Override
    Polynomial second(Polynomial p, Direction along, double h) {
      return p.replaceTerms(monomial -> differences(monomial, along, h).second());
    }

    private Differenced differences(Monomial monomial, Direction along, double h) {
      Differenced product =
          new Differenced(Polynomial.of(monomial.weight()), Polynomial.ZERO, Polynomial.ZERO);
      for (Factor factor : monomial.factors()) {
        product = product.times(Differenced.of(factor, along, h), h);
      }
      return product;
    }
  },

  /** The same with every first difference made central, which shows what leaning adds. */
  CENTRED {
    @Override
    Polynomial first(Polynomial p, Direction along, double h) {
      return DIFFERENCES.first(p, along, h);
    }

    @Override
    Polynomial second(Polynomial p, Direction along, double h) {
      return DIFFERENCES.second(p, along, h);
    }

    @Override
    Polynomial oneSided(Polynomial p, Direction along, double h, int lean) {
      return first(p, along, h);
    }
  };

  abstract Polynomial first(Polynomial p, Direction along, double h);

  abstract Polynomial second(Polynomial p, Direction along, double h);

  /** Forward for a lean of 1, and backward for -1. */
  Polynomial oneSided(Polynomial p, Direction along, double h, int lean) {
    return first(p, along, h).plus(second(p, along, h).times(lean * h / 2));
  }

  /** A function a with its first difference Da and its second difference La. */
  private record Differenced(Polynomial value, Polynomial first, Polynomial second) {

    static Differenced of(Factor a, Direction along, double h) {
      // DD = L + (h²/4) LL, so no factor needs more than one D.
      Polynomial da =
          a.stencil().first().along(along) == 0
              ? Polynomial.of(1, a.differenced(along, 1, 0))
              : Polynomial.of(1, a.differenced(along, -1, 1))
                  .plus(Polynomial.of(h * h / 4, a.differenced(along, -1, 2)));
      return new Differenced(Polynomial.of(1, a), da, Polynomial.of(1, a.differenced(along, 0, 1)));
    }

    Differenced times(Differenced b, double h) {
      Polynomial d = first.times(b.smoothed(h * h / 2)).plus(smoothed(h * h / 2).times(b.first));
      Polynomial l =
          second
              .times(b.smoothed(h * h / 4))
              .plus(smoothed(h * h / 4).times(b.second))
              .plus(first.times(b.first).times(2));
      return new Differenced(value.times(b.value), d, l);
    }

    private Polynomial smoothed(double weight) {
      return value.plus(second.times(weight));
    }
  }
}
