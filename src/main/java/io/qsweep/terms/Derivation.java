package io.qsweep.terms;

import io.qsweep.basis.Basis;
import io.qsweep.cost.CircuitShape;
import io.qsweep.cost.CostForm;
import io.qsweep.cost.Design;
import io.qsweep.cost.Preparation;
import io.qsweep.cost.Ring;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.input.InvalidInputException;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The squared norm of some residuals less its constant, or their energy, as a sum of overlaps
 * between loads. A load is one state that a circuit prepares: a linear expression in known
 * operands, or in unknown ones.
 */
public final class Derivation {
  /** The square of this many terms is tens of thousands of circuits a call. */
  static final int MAX_RESIDUAL_TERMS = 300;

  private final States states;
  private final Design design;
  private final Preparation preparation;
  private final List<Direction> walled;
  private final List<Polynomial> loads = new ArrayList<>();
  private final Map<List<Monomial>, Integer> loadIndices = new HashMap<>();
  private final List<Summand> summands = new ArrayList<>();

  /** The residuals are those of these fields. */
  public Derivation(
      List<Polynomial> residuals,
      List<Integer> fields,
      CostForm form,
      Design design,
      Preparation preparation,
      States states) {
    this.preparation = preparation;
    this.states = states;
    this.design = design;
    Space space = states.problem().space();
    walled = space.directions().stream().filter(along -> space.line(along).walled()).toList();
    Map<Directions, Polynomial> byOddDirections = new TreeMap<>();
    for (int place = 0; place < fields.size(); place++) {
      Polynomial residual = residuals.get(place);
      if (residual.monomials().size() > MAX_RESIDUAL_TERMS) {
        throw new InvalidInputException(
            "a stage's residual has more than "
                + MAX_RESIDUAL_TERMS
                + " terms. Simplify the equation, or use an explicit scheme.");
      }
      Polynomial inLoads = form == CostForm.INCREMENT ? loadCombined(residual) : loadEach(residual);
      Map<Directions, Polynomial> parts = bySymmetry(inLoads);
      if (form == CostForm.ENERGY) {
        Polynomial bra = loadEach(Polynomial.of(1, Factor.of(Operand.UNKNOWN, fields.get(place))));
        parts.forEach(
            (odd, part) ->
                byOddDirections.merge(odd, bra.times(withKnownTwice(part)), Polynomial::plus));
        continue;
      }
      parts.forEach(
          (odd, part) ->
              parts.forEach(
                  (otherOdd, other) -> {
                    if (odd.compareTo(otherOdd) <= 0) {
                      Polynomial product =
                          odd == otherOdd
                              ? square(part)
                              : part.times(other).filter(term -> term.unknowns() > 0).times(2);
                      byOddDirections.merge(odd.times(otherOdd), product, Polynomial::plus);
                    }
                  }));
    }
    byOddDirections.forEach(this::add);
  }

  /** The kinds of circuit that it has. */
  public Set<CircuitShape> shapes() {
    return summands.stream()
        .filter(summand -> !summand.isNorm())
        .map(Summand::shape)
        .collect(Collectors.toSet());
  }

  List<Polynomial> loads() {
    return loads;
  }

  /** The first factor has no shift in a direction whose sum is plain. */
  List<Summand> summands() {
    return summands;
  }

  /**
   * Its parts, by the walled directions in which reversing the shifts negates them. Splitting
   * before squaring means that a symmetric residual leaves no rounding in an odd sum.
   */
  private Map<Directions, Polynomial> bySymmetry(Polynomial residual) {
    Map<Directions, Polynomial> parts = new TreeMap<>(Map.of(Directions.NONE, residual));
    for (Direction along : walled) {
      Map.copyOf(parts)
          .forEach(
              (odd, part) -> {
                Polynomial reversed = part.replaceTerms(term -> reversed(term, along));
                parts.put(odd, part.plus(reversed).times(0.5));
                parts.put(odd.with(along), part.plus(reversed.times(-1)).times(0.5));
              });
    }
    return parts;
  }

  private static Polynomial square(Polynomial residual) {
    return residual.filter(term -> term.unknowns() > 0).times(withKnownTwice(residual));
  }

  private static Polynomial withKnownTwice(Polynomial residual) {
    Polynomial known = residual.filter(term -> term.unknowns() == 0);
    return residual.filter(term -> term.unknowns() > 0).plus(known.times(2));
  }

  private void add(Directions odd, Polynomial sum) {
    for (Monomial term :
        sum.replaceTerms(each -> representative(againstAMean(each, odd), odd)).monomials()) {
      Basis widest = Collections.max(bases(term), Comparator.comparingInt(Basis::length));
      List<Counts> shifts = term.factors().stream().map(Factor::offset).toList();
      MirrorSum mirrors =
          design != Design.PAPER && isDotProduct(term, odd)
              ? MirrorSum.PERIODIC
              : mirrors(term, odd);
      List<Ring> rings = widest.space().each(along -> mirrors.ring(widest, along));
      summands.add(
          new Summand(term, mirrors, widest, CircuitShape.of(rings, shifts, preparation, design)));
    }
  }

  /** Whether it is that of two states' own coordinates, which then need no mirror images. */
  private boolean isDotProduct(Monomial term, Directions odd) {
    List<Basis> bases = bases(term);
    return bases.size() == 2
        && bases.get(0).equals(bases.get(1))
        && mirrors(term, odd).isPlain()
        && term.factors().stream().allMatch(factor -> factor.offset().isZero());
  }

  /** A constant sees no shift, and of its own field only the mean. That needs no circuit. */
  private Monomial againstAMean(Monomial term, Directions odd) {
    List<Factor> factors = term.factors();
    for (int i = 0; i < 2 && factors.size() == 2; i++) {
      Operand mean = loaded(factors.get(i)).operand();
      if (mean.isMean() && mirrors(term, odd).isPlain()) {
        Factor other = factors.get(1 - i);
        boolean own = loaded(other).equals(Factor.of(Operand.UNKNOWN, mean.index()));
        return Polynomial.of(
                term.weight(),
                new Factor(factors.get(i).operand(), Stencil.NONE),
                new Factor((own ? factors.get(i) : other).operand(), Stencil.NONE))
            .monomials()
            .get(0);
      }
    }
    return term;
  }

  /** What a load is, if it is one factor with no weight; else some known one. */
  private Factor loaded(Factor load) {
    List<Monomial> parts = loads.get(load.operand().index()).monomials();
    return parts.size() == 1 && parts.get(0).weight() == 1
        ? parts.get(0).factors().get(0)
        : Factor.of(0, 0);
  }

  /** One of the products that have the same sum, or its negative, so that they merge. */
  private Polynomial representative(Monomial term, Directions odd) {
    MirrorSum mirrors = mirrors(term, odd);
    Polynomial own = unshiftFirstFactor(term, mirrors);
    if (walled.isEmpty()) {
      return own;
    }
    List<Monomial> images = new ArrayList<>(own.monomials());
    for (Direction along : walled) {
      for (Monomial earlier : List.copyOf(images)) {
        Polynomial image = reversed(earlier, along).times(odd.has(along) ? -1 : 1);
        images.addAll(image.replaceTerms(each -> unshiftFirstFactor(each, mirrors)).monomials());
      }
    }
    Monomial chosen = images.get(0);
    for (Monomial image : images.subList(1, images.size())) {
      int order = Arrays.compare(factors(chosen), factors(image));
      if (order == 0 && image.weight() != chosen.weight()) {
        return Polynomial.ZERO;
      }
      chosen = order >= 0 ? chosen : image;
    }
    return Polynomial.sum(List.of(chosen));
  }

  private MirrorSum mirrors(Monomial term, Directions odd) {
    return walled.isEmpty() ? MirrorSum.PERIODIC : MirrorSum.of(bases(term), odd);
  }

  private List<Basis> bases(Monomial term) {
    List<Basis> bases = new ArrayList<>();
    term.factors().forEach(f -> bases.add(Load.basisOf(loads.get(f.operand().index()), states)));
    return bases;
  }

  /** Shifts stay in the circuit, while differences go into the load. */
  private Polynomial loadEach(Polynomial residual) {
    return residual.substitute(
        factor -> {
          Counts shift = states.afterLoading(factor).shift();
          return load(Polynomial.of(1, factor.shifted(shift.negated())), shift);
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
          sum.plus(load(alike.filter(term -> term.unknowns() == 1), Counts.ZERO))
              .plus(load(alike.filter(term -> term.unknowns() == 0), Counts.ZERO));
    }
    return sum.plus(loadEach(residual.filter(term -> term.factors().size() > 1)));
  }

  private Polynomial load(Polynomial linear, Counts shift) {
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

  private static Polynomial reversed(Monomial term, Direction along) {
    return shifted(term, factor -> Counts.of(along, -2 * factor.offset().along(along)));
  }

  private static Polynomial unshiftFirstFactor(Monomial term, MirrorSum mirrors) {
    Counts back = mirrors.free(term.factors().get(0).offset()).negated();
    return shifted(term, factor -> back);
  }

  private static Polynomial shifted(Monomial term, Function<Factor, Counts> by) {
    return Polynomial.of(
        term.weight(),
        term.factors().stream().map(f -> f.shifted(by.apply(f))).toArray(Factor[]::new));
  }

  private static Factor[] factors(Monomial term) {
    return term.factors().toArray(new Factor[0]);
  }
}
