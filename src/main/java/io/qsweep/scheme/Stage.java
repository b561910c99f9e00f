package io.qsweep.scheme;

import static io.qsweep.scheme.StageEquations.placed;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stage of a scheme, in a step from time t, whose states so far are s0..sk. Its result u solves
 *
 * <pre>u = Σ stateWeights[j] sj + dt (explicitWeight f(sk, t + sourceTime dt)
 *                                  + implicitWeight f(u, t + resultTime dt)).</pre>
 *
 * The first sum is the stage's base. A fully implicit stage solves the constraints with it.
 *
 * @param restWeight null unless the stage is split: then f above is only the terms that are {@link
 *     Problem#isLinear}, and the rest is taken at sk with this weight
 */
public record Stage(
    List<Double> stateWeights,
    double explicitWeight,
    double sourceTime,
    double implicitWeight,
    double resultTime,
    @Nullable Double restWeight)
    implements StageEquations {
  /** A stage that is not split, and whose result is at the step's end. */
  public Stage(
      List<Double> stateWeights, double explicitWeight, double sourceTime, double implicitWeight) {
    this(stateWeights, explicitWeight, sourceTime, implicitWeight, 1, null);
  }

  @Override
  public boolean isFullyImplicit() {
    return isImplicit() && restWeight == null;
  }

  @Override
  public boolean isImplicit() {
    return implicitWeight != 0;
  }

  @Override
  public int sourceLevel() {
    return stateWeights.size() - 1;
  }

  @Override
  public int resultLevel() {
    return stateWeights.size();
  }

  /** Each field's residual, with the new fields as unknowns and differences as shifts. */
  public List<Polynomial> residuals(Problem problem, double t, double dt) {
    return residuals(problem, t, dt, Stencils.SHIFTS);
  }

  @Override
  public List<Polynomial> residuals(Problem problem, double t, double dt, Stencils stencils) {
    return residuals(problem, t, dt, stencils, UnaryOperator.identity(), this::base);
  }

  /** The base is left out, where adding it and taking it off again would leave rounding. */
  @Override
  public List<Polynomial> incrementResiduals(Problem problem, double t, double dt) {
    return residuals(
        problem,
        t,
        dt,
        Stencils.DIFFERENCES,
        terms -> aroundBase(problem, terms),
        unknown -> Polynomial.ZERO);
  }

  /** Of an explicit stage: each unknown less its field's rate, with differences as shifts. */
  public List<Polynomial> rateResiduals(Problem problem, double t, double dt) {
    return residuals(
        problem,
        t,
        dt,
        Stencils.SHIFTS,
        change -> change.times(1 / (dt * explicitWeight)),
        unknown -> Polynomial.ZERO);
  }

  private List<Polynomial> residuals(
      Problem problem,
      double t,
      double dt,
      Stencils stencils,
      UnaryOperator<Polynomial> inUnknowns,
      Function<Factor, Polynomial> base) {
    List<Polynomial> before = problem.rhs(t + sourceTime * dt, stencils);
    List<Polynomial> after = isImplicit() ? problem.rhs(t + resultTime * dt, stencils) : before;
    List<Polynomial> residuals = new ArrayList<>();
    for (int field = 0; field < problem.fieldCount(); field++) {
      if (problem.isConstrained(field)) {
        residuals.add(
            inUnknowns.apply(placed(problem, after.get(field), Operand.UNKNOWN, resultLevel())));
      } else {
        Factor unknown = Factor.of(Operand.UNKNOWN, field);
        Polynomial change =
            inUnknowns.apply(change(problem, field, before.get(field), after.get(field), dt));
        residuals.add(Polynomial.of(1, unknown).plus(base.apply(unknown).plus(change).times(-1)));
      }
    }
    return residuals;
  }

  /** What the stage adds to a field's base, given its right-hand side at both times. */
  private Polynomial change(
      Problem problem, int field, Polynomial before, Polynomial after, double dt) {
    Polynomial known = placed(problem, before, sourceLevel(), sourceLevel());
    Predicate<Monomial> weighted = term -> restWeight == null || problem.isLinear(term);
    Polynomial change = known.filter(weighted).times(dt * explicitWeight);
    if (restWeight != null) {
      change = change.plus(known.filter(weighted.negate()).times(dt * restWeight));
    }
    if (isImplicit()) {
      Polynomial implicit = placed(problem, after.filter(weighted), Operand.UNKNOWN, resultLevel());
      change = change.plus(implicit.times(dt * implicitWeight));
    }
    Polynomial ofLift = placed(problem, problem.liftChange(field), resultLevel(), resultLevel());
    return change.plus(ofLift.times(-1));
  }
}
