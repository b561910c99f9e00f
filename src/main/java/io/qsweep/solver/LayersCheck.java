package io.qsweep.solver;

import io.qsweep.cost.CostForm;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.input.InvalidInputException;
import io.qsweep.layers.Layers;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the layered ansatz cannot take, or takes badly. A run on another passes. */
final class LayersCheck {
  /** Weights of an implicit stage past which a search over angles loses the smooth waves. */
  private static final double STIFF_FOR_OPTIMIZERS = 1e3;

  private static final double STIFF_FOR_IDEAL = 1e6;

  private LayersCheck() {}

  /**
   * Throws InvalidInputException for a cost without a meaning, or least squares too large to hold.
   */
  static void requirePossible(RunSpec spec) {
    Layers layers = spec.layers();
    if (layers == null) {
      return;
    }
    if (spec.cost() == CostForm.INCREMENT) {
      throw new InvalidInputException(
          "cost increment adds a change to the field, and a sum of two layered states is not one. Use cost paper with ansatz layered; in a job, exclude the pair.");
    }
    long fields = spec.scheme().isImplicit() ? spec.equation().realFieldCount() : 1;
    long parameters = fields * layers.parameters();
    long values = fields * layers.points();
    if (parameters > Limits.MAX_JOINT_UNKNOWNS || parameters * values > Limits.MAX_LAYERED_SLOPES) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%d layers on %d qubits make a minimisation of %d parameters over %d values. The limits are %d parameters, and %d for the product. Lower layers or qubits.",
              layers.depth(),
              spec.qubits(),
              parameters,
              values,
              Limits.MAX_JOINT_UNKNOWNS,
              Limits.MAX_LAYERED_SLOPES));
    }
  }

  /** A warning where a field's own differences make an implicit stage too stiff; else null. */
  static @Nullable String stiffness(RunSpec spec) {
    Problem problem = new Problem(spec.equation(), spec.params(), spec.points());
    List<Polynomial> rhs = problem.rhs(0, Stencils.DIFFERENCES);
    double stiffest = 0;
    for (int field = 0; field < rhs.size(); field++) {
      for (Monomial term : rhs.get(field).filter(problem::isLinear).monomials()) {
        Factor factor = term.factors().get(0);
        if (factor.order() > 0
            && List.of(field, problem.partner(field)).contains(factor.operand().index())) {
          stiffest =
              Math.max(
                  stiffest,
                  Math.abs(term.weight())
                      * problem
                          .space()
                          .power(line -> 2 * line.density(), factor.stencil().orders()));
        }
      }
    }
    boolean ideal = spec.method() == Method.IDEAL;
    return stiffest * spec.timeGrid().length(1) <= (ideal ? STIFF_FOR_IDEAL : STIFF_FOR_OPTIMIZERS)
        ? null
        : String.format(
            Locale.ROOT,
            "%s at %d qubits is so stiff that %s may miss its minimum on layers; lower %s or use ansatz fourier",
            spec.equation(),
            spec.qubits(),
            ideal ? "ideal" : "an optimizer",
            spec.stepAxis());
  }
}
