package io.qsweep.cost;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.input.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The squared norm of some residuals, less its constant, as a sum of overlaps between loads. A load
 * is one state that a circuit prepares: a linear expression in known operands, or in unknown ones.
 */
final class Derivation {
  /** The square of this many terms is tens of thousands of circuits a call. */
  static final int MAX_RESIDUAL_TERMS = 300;

  private final List<Polynomial> loads = new ArrayList<>();
  private final Map<List<Monomial>, Integer> loadIndices = new HashMap<>();
  private final Polynomial terms;

  Derivation(List<Polynomial> residuals, CostForm form) {
    Polynomial sum = Polynomial.ZERO;
    for (Polynomial residual : residuals) {
      if (residual.monomials().size() > MAX_RESIDUAL_TERMS) {
        throw new InvalidInputException(
            "a stage's residual has more than "
                + MAX_RESIDUAL_TERMS
                + " terms. Simplify the equation, or use an explicit scheme.");
      }
      Polynomial inLoads = form == CostForm.PAPER ? loadEach(residual) : loadCombined(residual);
      Polynomial varying = inLoads.filter(term -> term.unknowns() > 0);
      Polynomial known = inLoads.filter(term -> term.unknowns() == 0);
      sum = sum.plus(varying.times(varying.plus(known.times(2))));
    }
    terms = sum.replaceTerms(Derivation::unshiftFirstFactor);
  }

  List<Polynomial> loads() {
    return loads;
  }

  /** Each is summed over the grid; a factor's index is its load's. The first has no shift. */
  List<Monomial> terms() {
    return terms.monomials();
  }

  /** Shifts stay in the circuit, while differences go into the load. */
  private Polynomial loadEach(Polynomial residual) {
    return residual.substitute(
        factor -> load(Polynomial.of(1, factor.shifted(-factor.shift())), factor.shift()));
  }

  /** The ansatz is linear, so all linear terms share two loads: one unknown and one known. */
  private Polynomial loadCombined(Polynomial residual) {
    Polynomial linear = residual.filter(term -> term.factors().size() == 1);
    return load(linear.filter(term -> term.unknowns() == 1), 0)
        .plus(load(linear.filter(term -> term.unknowns() == 0), 0))
        .plus(loadEach(residual.filter(term -> term.factors().size() > 1)));
  }

  private Polynomial load(Polynomial linear, int shift) {
    if (linear.monomials().isEmpty()) {
      return Polynomial.ZERO;
    }
    int index =
        loadIndices.computeIfAbsent(
            linear.monomials(),
            unused -> {
              loads.add(linear);
              return loads.size() - 1;
            });
    int level = linear.monomials().get(0).unknowns() > 0 ? Operand.UNKNOWN : 0;
    return Polynomial.of(1, Factor.of(level, index).shifted(shift));
  }

  /** A sum over the periodic grid is the same under any shift, which merges more terms. */
  private static Polynomial unshiftFirstFactor(Monomial term) {
    int shift = term.factors().get(0).shift();
    return Polynomial.of(
        term.weight(), term.factors().stream().map(f -> f.shifted(-shift)).toArray(Factor[]::new));
  }
}
