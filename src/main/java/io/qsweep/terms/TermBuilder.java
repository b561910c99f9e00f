package io.qsweep.terms;

import io.qsweep.basis.Multiplier;
import io.qsweep.basis.ProductGrid;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.state.States;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Binds a derivation to a run's states, picking the quickest way to compute each term. */
final class TermBuilder {
  /** Past this many coordinates in a direction, a matrix for each term would take too much room. */
  private static final int LONGEST_DENSE = 128;

  final List<Load> loads = new ArrayList<>();
  final Map<Factor, GridLoad> gridLoads = new TreeMap<>();
  final List<Term> terms = new ArrayList<>();
  private final States states;
  private final int mostFactors;

  /** Those that have a shift. */
  private final Directions mirrored;

  TermBuilder(Derivation derivation, States states, List<Integer> fields) {
    this.states = states;
    List<Counts> shifts = new ArrayList<>();
    derivation.summands().forEach(summand -> shifts.addAll(summand.shifts()));
    mostFactors = derivation.summands().stream().mapToInt(s -> s.shifts().size()).max().orElse(0);
    Predicate<Direction> moves = along -> shifts.stream().anyMatch(by -> by.along(along) != 0);
    mirrored = Directions.where(states.problem().space().directions(), moves);
    derivation.loads().forEach(linear -> loads.add(new Load(linear, states, fields)));
    derivation.summands().forEach(summand -> terms.add(term(summand)));
  }

  private Term term(Summand summand) {
    Monomial monomial = summand.monomial();
    List<Factor> factors = monomial.factors();
    Load[] used = factors.stream().map(this::load).toArray(Load[]::new);
    boolean linear = monomial.unknowns() == 1;
    boolean inModes = used[0].basis.isModal();
    if (factors.size() == 2
        && summand.mirrors().isPlain()
        && used[0].basis.equals(used[1].basis)
        && (inModes || factors.get(1).offset().isZero())) {
      Multiplier shift = used[0].basis.multiplier(monomial.weight(), factors.get(1).stencil());
      return linear
          ? new Term.KnownState(summand, used, shift)
          : new Term.Pair(summand, used, shift);
    }
    if (factors.size() == 2
        && !linear
        && inModes
        && states.problem().space().sideOf(states.length()) <= LONGEST_DENSE) {
      return new Term.DensePair(summand, used, grid());
    }
    GridLoad[] onGrid =
        factors.stream().skip(linear ? 1 : 0).map(this::gridLoad).toArray(GridLoad[]::new);
    return linear
        ? new Term.KnownProduct(summand, used, onGrid, grid())
        : new Term.UnknownProduct(summand, used, onGrid, grid());
  }

  private Load load(Factor factor) {
    return loads.get(factor.operand().index());
  }

  private GridLoad gridLoad(Factor factor) {
    return gridLoads.computeIfAbsent(factor, f -> new GridLoad(load(f), f.offset(), grid()));
  }

  private ProductGrid grid() {
    return states.representation().productGrid(mostFactors, mirrored);
  }
}
