package io.qsweep.cost;

import io.qsweep.ansatz.Basis;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.input.InvalidInputException;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * The squared norm of some residuals, less its constant, as a sum of overlaps between loads. A load
 * is one state that a circuit prepares: a linear expression in known operands, or in unknown ones.
 */
final class Derivation {
  /** The square of this many terms is tens of thousands of circuits a call. */
  static final int MAX_RESIDUAL_TERMS = 300;

  /** A product summed over the grid; a factor's index is its load's. */
  record Summand(Monomial monomial, Fold fold) {}

  private final States states;
  private final List<Polynomial> loads = new ArrayList<>();
  private final Map<List<Monomial>, Integer> loadIndices = new HashMap<>();
  private final List<Summand> summands = new ArrayList<>();

  Derivation(List<Polynomial> residuals, CostForm form, States states) {
    this.states = states;
    Polynomial even = Polynomial.ZERO;
    Polynomial odd = Polynomial.ZERO;
    for (Polynomial residual : residuals) {
      if (residual.monomials().size() > MAX_RESIDUAL_TERMS) {
        throw new InvalidInputException(
            "a stage's residual has more than "
                + MAX_RESIDUAL_TERMS
                + " terms. Simplify the equation, or use an explicit scheme.");
      }
      Polynomial inLoads = form == CostForm.PAPER ? loadEach(residual) : loadCombined(residual);
      if (states.problem().space().walled()) {
        // Splitting first means that a symmetric residual leaves no rounding in the odd sum.
        Polynomial reversed = reversed(inLoads);
        Polynomial kept = inLoads.plus(reversed).times(0.5);
        Polynomial negated = inLoads.plus(reversed.times(-1)).times(0.5);
        even = even.plus(square(kept)).plus(square(negated));
        odd = odd.plus(kept.times(negated).filter(term -> term.unknowns() > 0).times(2));
      } else {
        even = even.plus(square(inLoads));
      }
    }
    add(even, 1);
    add(odd, -1);
  }

  List<Polynomial> loads() {
    return loads;
  }

  /** In a plain sum, the first factor has no shift. */
  List<Summand> summands() {
    return summands;
  }

  private static Polynomial square(Polynomial residual) {
    Polynomial varying = residual.filter(term -> term.unknowns() > 0);
    Polynomial known = residual.filter(term -> term.unknowns() == 0);
    return varying.times(varying.plus(known.times(2)));
  }

  private void add(Polynomial sum, int mirror) {
    for (Monomial term : sum.replaceTerms(each -> representative(each, mirror)).monomials()) {
      summands.add(new Summand(term, fold(term, mirror)));
    }
  }

  /** One of the products that have the same sum, or its negative, so that they merge. */
  private Polynomial representative(Monomial term, int mirror) {
    if (!states.problem().space().walled()) {
      return unshiftFirstFactor(term);
    }
    boolean plain = fold(term, mirror).isPlain();
    Polynomial own = plain ? unshiftFirstFactor(term) : Polynomial.sum(List.of(term));
    Polynomial image = reversed(own).times(mirror);
    image = plain ? image.replaceTerms(Derivation::unshiftFirstFactor) : image;
    int order = Arrays.compare(factors(own), factors(image));
    return order == 0 && mirror < 0 ? Polynomial.ZERO : order >= 0 ? own : image;
  }

  private Fold fold(Monomial term, int mirror) {
    return Fold.of(
        term.factors().stream()
            .map(factor -> Load.basisOf(loads.get(factor.operand().index()), states))
            .toList(),
        mirror);
  }

  /** Shifts stay in the circuit, while differences go into the load. */
  private Polynomial loadEach(Polynomial residual) {
    return residual.substitute(
        factor -> {
          int shift = states.shiftAfterLoading(factor);
          return load(Polynomial.of(1, factor.shifted(-shift)), shift);
        });
  }

  /**
   * The ansatz is linear, so the linear terms share two loads, one unknown and one known, for each
   * kind of waves that they are in.
   */
  private Polynomial loadCombined(Polynomial residual) {
    Polynomial linear = residual.filter(term -> term.factors().size() == 1);
    Function<Monomial, Basis> basisOf = term -> states.basis(term.factors().get(0));
    Polynomial sum = Polynomial.ZERO;
    for (Basis waves : linear.monomials().stream().map(basisOf).distinct().toList()) {
      Polynomial alike = linear.filter(term -> basisOf.apply(term).equals(waves));
      sum =
          sum.plus(load(alike.filter(term -> term.unknowns() == 1), 0))
              .plus(load(alike.filter(term -> term.unknowns() == 0), 0));
    }
    return sum.plus(loadEach(residual.filter(term -> term.factors().size() > 1)));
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

  private static Polynomial reversed(Polynomial sum) {
    return sum.replaceTerms(term -> shifted(term, factor -> -2 * factor.shift()));
  }

  private static Polynomial unshiftFirstFactor(Monomial term) {
    return shifted(term, factor -> -term.factors().get(0).shift());
  }

  private static Polynomial shifted(Monomial term, ToIntFunction<Factor> by) {
    return Polynomial.of(
        term.weight(),
        term.factors().stream().map(f -> f.shifted(by.applyAsInt(f))).toArray(Factor[]::new));
  }

  private static Factor[] factors(Polynomial oneTerm) {
    return oneTerm.monomials().get(0).factors().toArray(new Factor[0]);
  }
}
