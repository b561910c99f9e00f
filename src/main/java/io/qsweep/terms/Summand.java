package io.qsweep.terms;

import io.qsweep.basis.Basis;
import io.qsweep.cost.CircuitShape;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.space.Counts;
import java.util.List;

/**
 * A product summed over the grid; a factor's index is its load's.
 *
 * @param widest a coefficient can have more modes than a field, and the circuit's other states
 *     follow it
 */
record Summand(Monomial monomial, MirrorSum mirrors, Basis widest, CircuitShape shape) {
  List<Counts> shifts() {
    return monomial.factors().stream().map(Factor::offset).toList();
  }

  /** A load's own squared norm is known without a circuit. */
  boolean isNorm() {
    List<Factor> factors = monomial.factors();
    return mirrors.isPlain() && factors.size() == 2 && factors.get(0).equals(factors.get(1));
  }
}
