package io.qsweep.cost;

import io.qsweep.ansatz.FourierBasis;
import io.qsweep.ansatz.Multiplier;
import io.qsweep.ansatz.Waves;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.scheme.States;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Binds a derivation to a run's states, picking the quickest way to compute each term. */
final class TermBuilder {
  final List<Load> loads = new ArrayList<>();
  final Map<Factor, GridLoad> gridLoads = new TreeMap<>();
  final List<Term> terms = new ArrayList<>();

  private final Waves waves;
  private final int mostFactors;
  private @Nullable FourierBasis basis;

  TermBuilder(Derivation derivation, States states, int firstField) {
    waves = states.waves();
    mostFactors = derivation.terms().stream().mapToInt(t -> t.factors().size()).max().orElse(0);
    derivation.loads().forEach(linear -> loads.add(new Load(linear, states, firstField)));
    derivation.terms().forEach(monomial -> terms.add(term(monomial)));
  }

  private Term term(Monomial monomial) {
    List<Factor> factors = monomial.factors();
    Load[] used = factors.stream().map(this::load).toArray(Load[]::new);
    boolean linear = monomial.unknowns() == 1;
    if (factors.size() == 2) {
      Multiplier shift = waves.multiplier(monomial.weight(), factors.get(1).shift(), 0, 0);
      return linear
          ? new Term.KnownState(monomial, used, shift)
          : new Term.Pair(monomial, used, shift);
    }
    GridLoad[] onGrid =
        factors.stream().skip(linear ? 1 : 0).map(this::gridLoad).toArray(GridLoad[]::new);
    return linear
        ? new Term.KnownProduct(monomial, used, onGrid, basis())
        : new Term.UnknownProduct(monomial, used, onGrid, basis());
  }

  private Load load(Factor factor) {
    return loads.get(factor.operand().index());
  }

  private GridLoad gridLoad(Factor factor) {
    return gridLoads.computeIfAbsent(
        factor, f -> new GridLoad(load(f), waves.shift(f.shift()), basis()));
  }

  private FourierBasis basis() {
    if (basis == null) {
      basis = FourierBasis.forProducts(waves.space().points(), waves.modes(), mostFactors);
    }
    return basis;
  }
}
