package io.qsweep.scheme;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one stage of a step from time t solves: any residual for each field, in the states so far,
 * s0..sk, and the unknown fields. A scheme's {@link Stage} is one kind, and a {@link Constraint}
 * another.
 */
public interface StageEquations {
  /** Of the states so far in the stage's base, which a solver starts from. */
  List<Double> stateWeights();

  /** That of sk, in steps from t. */
  double sourceTime();

  /** That of the result. */
  double resultTime();

  /** Each field's residual, with the new fields as unknowns. */
  List<Polynomial> residuals(Problem problem, double t, double dt, Stencils stencils);

  /** The same with the change from the base as unknown, and differences kept whole. */
  default List<Polynomial> incrementResiduals(Problem problem, double t, double dt) {
    return residuals(problem, t, dt, Stencils.DIFFERENCES).stream()
        .map(terms -> aroundBase(problem, terms))
        .toList();
  }

  /** False only if each residual is its own unknown less what is known. */
  default boolean isImplicit() {
    return true;
  }

  /** The fields that it solves for, in the groups that are solved together. */
  default List<List<Integer>> groups(Problem problem) {
    List<Integer> all =
        IntStream.range(0, problem.fieldCount())
            .filter(field -> isFullyImplicit() || !problem.isConstrained(field))
            .boxed()
            .toList();
    return isImplicit() ? List.of(all) : all.stream().map(List::of).toList();
  }

  /** Whether functions of the fields and constrained fields, too, are taken at the unknown. */
  default boolean isFullyImplicit() {
    return isImplicit();
  }

  /** The level of the latest known state, k. */
  int sourceLevel();

  /** The level that the result is stored at. */
  int resultLevel();

  /** The level of the state that it makes, which numbers it in a step. */
  default int keptLevel() {
    return resultLevel();
  }

  /** With each unknown replaced by its base plus an unknown change. */
  default Polynomial aroundBase(Problem problem, Polynomial terms) {
    return terms.substitute(
        factor -> {
          Polynomial itself = Polynomial.of(1, factor);
          if (!factor.isUnknown()) {
            return itself;
          }
          // A wall's response changes in time, so that of the base is taken at the result's time.
          return itself.plus(
              factor.operand().index() < problem.fieldCount()
                  ? base(factor)
                  : Polynomial.of(1, factor.atLevel(resultLevel())));
        });
  }

  default Polynomial base(Factor factor) {
    Polynomial sum = Polynomial.ZERO;
    for (int level = 0; level < stateWeights().size(); level++) {
      sum = sum.plus(Polynomial.of(stateWeights().get(level), factor.atLevel(level)));
    }
    return sum;
  }

  /** The right-hand side on one state's fields, with the coefficients of one time. */
  static Polynomial placed(Problem problem, Polynomial rhs, int fieldLevel, int timeLevel) {
    return rhs.substitute(
        factor -> {
          int index = factor.operand().index();
          int level =
              problem.fieldOf(index) >= 0 ? fieldLevel : problem.isSteady(index) ? 0 : timeLevel;
          return Polynomial.of(1, factor.atLevel(level));
        });
  }
}
