package io.qsweep.equation;

import io.qsweep.equation.Equation.Parsed;
import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An equation with its parameters set, on one grid. Its operands are the fields and then the
 * coefficients: the constant 1, and each function of x in a right-hand side.
 */
public final class Problem {
  private static final SharedCache<double[]> EXACT =
      new SharedCache<>(64L << 20, values -> (long) Double.BYTES * values.length);

  private final Equation equation;
  private final Map<String, Double> params;
  private final Space space;
  private final List<Expression> operands = new ArrayList<>();
  private final Map<String, Integer> coefficientIndices = new HashMap<>();
  private final List<Polynomial> startingRhs;
  private boolean weightsDependOnTime;

  public Problem(Equation equation, Map<String, Double> params, int points) {
    this.equation = equation;
    this.params = params;
    this.space = equation.space(params, points);
    equation.parsed().forEach(field -> operands.add(field.initial()));
    operands.add(new Expression.Constant(1));
    startingRhs = expand(0, Stencils.DIFFERENCES);
  }

  public Equation equation() {
    return equation;
  }

  public Space space() {
    return space;
  }

  public int points() {
    return space.points();
  }

  public int fieldCount() {
    return equation.fields().size();
  }

  public int operandCount() {
    return operands.size();
  }

  /** Each field's right-hand side at time t, in operands of level 0. Every term has a factor. */
  public List<Polynomial> rhs(double t, Stencils stencils) {
    return stencils == Stencils.DIFFERENCES && !weightsDependOnTime
        ? startingRhs
        : expand(t, stencils);
  }

  /** Whether a term of a right-hand side is linear in the fields, with a weight free of x. */
  public boolean isLinear(Monomial term) {
    return term.factors().size() == 1 && term.factors().get(0).operand().index() < fieldCount();
  }

  /** Whether {@link #rhs} changes with t. */
  public boolean weightsDependOnTime() {
    return weightsDependOnTime;
  }

  /** Whether the operand is a coefficient that is the same at all times. */
  public boolean isSteady(int operand) {
    return operand >= fieldCount() && !operands.get(operand).uses("t");
  }

  /** Whether the operand is a coefficient that depends on t. */
  public boolean changesInTime(int operand) {
    return operand >= fieldCount() && operands.get(operand).uses("t");
  }

  /** A coefficient on the grid at time t, or a field's initial data for t = 0. */
  public double[] onGrid(int operand, double t) {
    return onGrid(operands.get(operand), space, t, params);
  }

  /** The value at one place of what {@link #onGrid(int, double)} gives. */
  public double valueAt(int operand, double x, double t) {
    return operands.get(operand).value(x, t, params);
  }

  /**
   * A field's exact solution on the grid, or null where none is finite. The array is shared: do not
   * change it.
   */
  public double @Nullable [] exact(int field, double t) {
    ExactSolution solution = equation.parsed().get(field).exact();
    if (solution == null) {
      return null;
    }
    double[] values =
        EXACT.get(
            List.of(equation, params, space, field, t),
            () -> finiteOrNone(solution.onGrid(space, t, params)));
    return values.length == 0 ? null : values;
  }

  private static double[] finiteOrNone(double @Nullable [] values) {
    return values != null && Arrays.stream(values).allMatch(Double::isFinite)
        ? values
        : new double[0];
  }

  static double[] onGrid(Expression expression, Space space, double t, Map<String, Double> params) {
    double[] values = new double[space.points()];
    Arrays.setAll(values, i -> expression.value(space.x(i), t, params));
    return values;
  }

  private List<Polynomial> expand(double t, Stencils stencils) {
    List<Polynomial> all = new ArrayList<>();
    for (Parsed field : equation.parsed()) {
      Expansion expansion =
          new Expansion(field.rhsSource(), params, t, space.spacing(), stencils, this::indexOf);
      Polynomial rhs = expansion.expand(field.rhs());
      weightsDependOnTime |= expansion.usedTime();
      Polynomial constant = rhs.filter(term -> term.factors().isEmpty());
      all.add(
          rhs.filter(term -> !term.factors().isEmpty())
              .plus(constant.times(Polynomial.of(1, Factor.of(0, fieldCount())))));
    }
    return all;
  }

  private int indexOf(Expression coefficient) {
    return coefficientIndices.computeIfAbsent(
        coefficient.canonicalText(),
        unused -> {
          operands.add(coefficient);
          return operands.size() - 1;
        });
  }
}
