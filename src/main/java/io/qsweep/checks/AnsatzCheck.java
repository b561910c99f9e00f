package io.qsweep.checks;

import io.qsweep.ansatz.GridValues;
import io.qsweep.ansatz.StateFamily;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.Equation;
import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.Limits;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Setup;
import java.util.List;
import java.util.Optional;

/** What a run's ansatz cannot take, or takes badly. */
public final class AnsatzCheck {
  /** Weights of an implicit stage past which a search over angles loses the smooth waves. */
  private static final double STIFF_FOR_OPTIMIZERS = 1e3;

  private static final double STIFF_FOR_IDEAL = 1e6;

  private static final int SMALL_GRID = 16;

  private AnsatzCheck() {}

  /** Throws InvalidInputException for a cost without a meaning, or a search too large to hold. */
  public static void requirePossible(Setup setup) {
    setup.requireWithinAPlane();
    RunSpec spec = setup.spec();
    StateFamily ansatz = setup.ansatz();
    if (ansatz.isLinear()) {
      return;
    }
    if (spec.cost() == CostForm.INCREMENT) {
      throw new InvalidInputException(
          "cost increment adds a change to the field, and a sum of two %s states is not one. Use cost paper with ansatz %1$s; in a job, exclude the pair."
              .formatted(ansatz.label()));
    }
    requireAMeanToHold(setup);
    long fields = jointFields(spec);
    long parameters = fields * ansatz.parameters(spec.space());
    long values = fields * spec.space().points();
    if (parameters > Limits.MAX_JOINT_UNKNOWNS || parameters * values > Limits.MAX_LAYERED_SLOPES) {
      throw new InvalidInputException(
          "%s on %s qubits make a minimisation of %s parameters over %s values. "
                  .formatted(ansatz.size(), spec.qubits(), parameters, values)
              + "The limits are %s parameters, and %s for the product. Lower %s or qubits."
                  .formatted(
                      Limits.MAX_JOINT_UNKNOWNS, Limits.MAX_LAYERED_SLOPES, ansatz.sizeAxis()));
    }
  }

  /** The same for what a sweep cannot store, and for too large a joint minimisation. */
  public static void requireRoom(Setup setup) {
    RunSpec spec = setup.spec();
    StateFamily span = setup.ansatz().span();
    StateFamily stored = spec.equation().needsGridToStore(spec.params()) ? GridValues.NONE : span;
    long values = (long) stored.parameters(spec.space()) * spec.equation().realFieldCount();
    if (values * spec.timeGrid().recordedTimes() > Limits.MAX_RECORDED_VALUES) {
      throw new InvalidInputException(
          "a run at %s qubits would record more than %s numbers. Lower samples or %s."
              .formatted(spec.qubits(), Limits.MAX_RECORDED_VALUES, stored.sizeAxis()));
    }
    long ofPoints = (long) setup.ansatz().newPoint().length * spec.equation().realFieldCount();
    if (ofPoints * spec.timeGrid().recordedTimes() > Limits.MAX_RECORDED_VALUES) {
      throw new InvalidInputException(
          "a run of %s would record more than %s parameters. Lower samples or %s."
              .formatted(
                  setup.ansatz().size(), Limits.MAX_RECORDED_VALUES, setup.ansatz().sizeAxis()));
    }
    boolean implicit = hasImplicitStages(spec);
    if ((implicit || spec.equation().hasConstraints())
        && span != GridValues.NONE
        && jointFields(spec) * span.parameters(spec.space()) > Limits.MAX_JOINT_UNKNOWNS) {
      throw new InvalidInputException(
          (implicit
                  ? "an implicit stage would have more than %s unknowns. Lower %s, or use an explicit scheme."
                  : "a constraint would have more than %s unknowns. Lower %s.")
              .formatted(Limits.MAX_JOINT_UNKNOWNS, span.sizeAxis()));
    }
  }

  private static boolean hasImplicitStages(RunSpec spec) {
    return spec.scheme().isImplicit() && !spec.equation().isStationary();
  }

  /** The most that one minimisation moves. */
  private static long jointFields(RunSpec spec) {
    Equation equation = spec.equation();
    return hasImplicitStages(spec)
        ? equation.realFieldCount()
        : Math.max(1, equation.mostConstrainedTogether(spec.params()));
  }

  /**
   * A circuit's mean is taken off after a minimisation, which serves only if nothing else in that
   * depends on it.
   */
  private static void requireAMeanToHold(Setup setup) {
    RunSpec spec = setup.spec();
    if (!spec.equation().hasConstraints()
        || !spec.scheme().movesAllFieldsTogether(spec.equation())) {
      return;
    }
    Problem problem = setup.problem(SMALL_GRID);
    for (int field = 0; field < problem.fieldCount(); field++) {
      if (problem.constraints().leavesMeanFree(field, 0)) {
        throw new InvalidInputException(
            "the constraint of %s.%s leaves its mean free, and on %s no coordinate holds that at zero while %s moves all the fields. Use imex or an explicit scheme, or ansatz fourier; in a job, exclude the pair."
                .formatted(
                    spec.equation(),
                    problem.fieldName(field),
                    setup.ansatz().label(),
                    Names.of(spec.scheme())));
      }
    }
  }

  /** A warning where a field's own differences make an implicit stage or a constraint too stiff. */
  public static Optional<String> stiffness(Setup setup) {
    RunSpec spec = setup.spec();
    Problem problem = setup.problem();
    List<Polynomial> rhs = problem.rhs(0, Stencils.DIFFERENCES);
    double stiffest = 0;
    Axis<?> remedy = spec.stepAxis();
    for (int field = 0; field < rhs.size(); field++) {
      boolean constrained = problem.isConstrained(field);
      double weight = constrained ? 1 : spec.scheme().isImplicit() ? spec.timeGrid().length(1) : 0;
      for (Monomial term : rhs.get(field).filter(each -> each.factors().size() == 1).monomials()) {
        Factor factor = term.factors().get(0);
        if (factor.order() > 0
            && List.of(field, problem.partner(field)).contains(factor.operand().index())) {
          double gain =
              problem.space().power(line -> 2 * line.density(), factor.stencil().orders());
          double own = weight * Math.abs(term.weight()) * gain;
          remedy = own > stiffest ? (constrained ? Axes.QUBITS : spec.stepAxis()) : remedy;
          stiffest = Math.max(stiffest, own);
        }
      }
    }
    boolean ideal = spec.method() == Method.IDEAL;
    String who = ideal ? "ideal" : "an optimizer";
    String warning =
        "%s at %s qubits is so stiff that %s may miss its minimum on %s; lower %s or use ansatz fourier";
    String axis = setup.ansatz().sizeAxis();
    double most = ideal ? STIFF_FOR_IDEAL : STIFF_FOR_OPTIMIZERS;
    // The energy has the root of the squared residual's condition number.
    return (spec.cost() == CostForm.ENERGY ? Math.sqrt(stiffest) : stiffest) <= most
        ? Optional.empty()
        : Optional.of(warning.formatted(spec.equation(), spec.qubits(), who, axis, remedy));
  }
}
