package io.qsweep.scheme;

import io.qsweep.equation.Factor;
import io.qsweep.equation.Operand;
import io.qsweep.equation.Polynomial;
import io.qsweep.equation.Problem;
import io.qsweep.equation.Stencils;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The constraints of some fields, solved on one of a step's states. That state is also the base, so
 * the result goes to a spare level, from which it replaces those fields.
 */
public record Constraint(List<Integer> fields, int sourceLevel, double sourceTime, int resultLevel)
    implements StageEquations {
  @Override
  public List<Double> stateWeights() {
    return IntStream.range(0, resultLevel)
        .mapToObj(level -> level == sourceLevel ? 1.0 : 0.0)
        .toList();
  }

  @Override
  public double resultTime() {
    return sourceTime;
  }

  @Override
  public int keptLevel() {
    return sourceLevel;
  }

  @Override
  public List<List<Integer>> groups(Problem problem) {
    return List.of(fields);
  }

  @Override
  public List<Polynomial> residuals(Problem problem, double t, double dt, Stencils stencils) {
    List<Polynomial> all = problem.rhs(t + sourceTime * dt, stencils);
    Function<Factor, Polynomial> placed =
        factor -> Polynomial.of(1, factor.atLevel(levelOf(factor.operand().index(), problem)));
    return IntStream.range(0, all.size())
        .mapToObj(
            field -> fields.contains(field) ? all.get(field).substitute(placed) : Polynomial.ZERO)
        .toList();
  }

  private int levelOf(int operand, Problem problem) {
    if (problem.reads(operand, fields)) {
      return problem.fieldOf(operand) >= 0 ? Operand.UNKNOWN : resultLevel;
    }
    return problem.isSteady(operand) ? 0 : sourceLevel;
  }
}
