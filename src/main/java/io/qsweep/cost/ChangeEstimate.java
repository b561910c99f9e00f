package io.qsweep.cost;

import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.List;

/**
 * Roughly how far a stage moves its fields from their base. It reads only the norms of known
 * states, never an overlap, so an optimizer may be told it.
 */
public final class ChangeEstimate {
  private final double[] weights;
  private final Load[][] factors;

  public ChangeEstimate(List<Polynomial> incrementResiduals, States states) {
    List<Monomial> known = new ArrayList<>();
    for (Polynomial residual : incrementResiduals) {
      known.addAll(residual.filter(term -> term.unknowns() == 0).monomials());
    }
    weights = new double[known.size()];
    factors = new Load[known.size()][];
    for (int term = 0; term < weights.length; term++) {
      Monomial monomial = known.get(term);
      // A further factor scales a norm by about its own root mean square.
      double rootMean =
          StrictMath.pow(states.problem().points(), (monomial.factors().size() - 1) / 2.0);
      weights[term] = Math.abs(monomial.weight()) / rootMean;
      factors[term] =
          monomial.factors().stream()
              .map(factor -> new Load(Polynomial.of(1, factor), states, 0))
              .toArray(Load[]::new);
    }
  }

  /** The estimate for the states as they are now, as a length in coordinates. */
  public double current() {
    double sum = 0;
    for (int term = 0; term < weights.length; term++) {
      double squaredProduct = 1;
      for (Load factor : factors[term]) {
        factor.refresh();
        squaredProduct *= factor.squaredNorm;
      }
      sum += weights[term] * Math.sqrt(squaredProduct);
    }
    return sum;
  }
}
