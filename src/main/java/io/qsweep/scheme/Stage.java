package io.qsweep.scheme;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a step from time t, whose states so far are s0..sk. Its result u solves
 *
 * <pre>u = Σ stateWeights[j] sj + dt (explicitWeight f(sk, t + sourceTime dt)
 *                                  + implicitWeight f(u, t + resultTime dt)).</pre>
 *
 * The first sum is the stage's base.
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
    @Nullable Double restWeight) {
  /** A stage that is not split, and whose result is at the step's end. */
  public Stage(
      List<Double> stateWeights, double explicitWeight, double sourceTime, double implicitWeight) {
    this(stateWeights, explicitWeight, sourceTime, implicitWeight, 1, null);
  }

  /** Whether every term is taken at the unknown. */
  public boolean isFullyImplicit() {
    return isImplicit() && restWeight == null;
  }

  public boolean isImplicit() {
    return implicitWeight != 0;
  }

  /** The level of the latest known state, sk. */
  public int sourceLevel() {
    return stateWeights.size() - 1;
  }

  /** The level that the result is stored at. */
  public int resultLevel() {
    return stateWeights.size();
  }

  /** Each field's residual, with the new fields as unknowns and differences as shifts. */
  public List<Polynomial> residuals(Problem problem, double t, double dt) {
    List<Polynomial> residuals = new ArrayList<>();
    for (Polynomial change : changes(problem, t, dt, Stencils.SHIFTS)) {
      Factor unknown = Factor.of(Operand.UNKNOWN, residuals.size());
      residuals.add(Polynomial.of(1, unknown).plus(base(unknown).plus(change).times(-1)));
    }
    return residuals;
  }

  /** The same residuals, with the change from the base as unknown and differences kept whole. */
  public List<Polynomial> incrementResiduals(Problem problem, double t, double dt) {
    List<Polynomial> residuals = new ArrayList<>();
    for (Polynomial change : changes(problem, t, dt, Stencils.DIFFERENCES)) {
      Factor unknown = Factor.of(Operand.UNKNOWN, residuals.size());
      residuals.add(Polynomial.of(1, unknown).plus(change.substitute(this::aroundBase).times(-1)));
    }
    return residuals;
  }

  /** What the stage adds to each field's base. */
  private List<Polynomial> changes(Problem problem, double t, double dt, Stencils stencils) {
    List<Polynomial> before = problem.rhs(t + sourceTime * dt, stencils);
    List<Polynomial> after = isImplicit() ? problem.rhs(t + resultTime * dt, stencils) : List.of();
    List<Polynomial> changes = new ArrayList<>();
    for (int field = 0; field < problem.fieldCount(); field++) {
      Polynomial known = placed(problem, before.get(field), sourceLevel(), sourceLevel());
      Predicate<Monomial> weighted = term -> restWeight == null || problem.isLinear(term);
      Polynomial change = known.filter(weighted).times(dt * explicitWeight);
      if (restWeight != null) {
        change = change.plus(known.filter(weighted.negate()).times(dt * restWeight));
      }
      if (isImplicit()) {
        Polynomial implicit =
            placed(problem, after.get(field).filter(weighted), Operand.UNKNOWN, resultLevel());
        change = change.plus(implicit.times(dt * implicitWeight));
      }
      Polynomial ofLift = placed(problem, problem.liftChange(field), resultLevel(), resultLevel());
      changes.add(change.plus(ofLift.times(-1)));
    }
    return changes;
  }

  private Polynomial aroundBase(Factor factor) {
    Polynomial itself = Polynomial.of(1, factor);
    return factor.isUnknown() ? itself.plus(base(factor)) : itself;
  }

  private Polynomial base(Factor factor) {
    Polynomial sum = Polynomial.ZERO;
    for (int level = 0; level < stateWeights.size(); level++) {
      sum = sum.plus(Polynomial.of(stateWeights.get(level), factor.atLevel(level)));
    }
    return sum;
  }

  /** The right-hand side on one state's fields, with the coefficients of one time. */
  private static Polynomial placed(Problem problem, Polynomial rhs, int fieldLevel, int timeLevel) {
    return rhs.substitute(
        factor -> {
          int index = factor.operand().index();
          int level =
              index < problem.fieldCount() ? fieldLevel : problem.isSteady(index) ? 0 : timeLevel;
          return Polynomial.of(1, factor.atLevel(level));
        });
  }
}
