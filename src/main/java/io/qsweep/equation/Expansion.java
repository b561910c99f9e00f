package io.qsweep.equation;

import io.qsweep.equation.Polynomial.Monomial;
import io.qsweep.expression.Expression;
import io.qsweep.expression.Expression.Apply;
import io.qsweep.expression.Expression.Derivative;
import io.qsweep.expression.ExpressionParser;
import io.qsweep.expression.Operation;
import io.qsweep.expression.Source;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import java.util.List;
import java.util.Map;

/**
 * Multiplies one right-hand side out at one time. What is no polynomial in the fields is left
 * whole, as a coefficient.
 */
final class Expansion {
  static final int MAX_DEGREE = 8;
  static final int MAX_TERMS = 400;

  private final Source source;
  private final Map<String, Double> params;
  private final double t;
  private final Space space;
  private final Stencils stencils;
  private final Operands operands;

  /** The fields that a constraint is solved for; none for a right-hand side. */
  private final List<Integer> unknowns;

  private boolean usedTime;
  private boolean leftAnUnknownWhole;
  private int order;

  Expansion(
      Source source,
      Map<String, Double> params,
      double t,
      Space space,
      Stencils stencils,
      Operands operands,
      List<Integer> unknowns) {
    this.unknowns = unknowns;
    this.source = source;
    this.params = params;
    this.t = t;
    this.space = space;
    this.stencils = stencils;
    this.operands = operands;
  }

  /** Whether a weight of the polynomial depends on t. */
  boolean usedTime() {
    return usedTime;
  }

  /**
   * Whether a constraint is no polynomial in what it is solved for, even where a weight is now 0.
   */
  boolean leftAnUnknownWhole() {
    return leftAnUnknownWhole;
  }

  Polynomial expand(Expression expression) {
    if (expression instanceof Expression.Field field) {
      return operands.field(field.index());
    }
    if (expression instanceof Derivative derivative) {
      return difference(derivative);
    }
    if (expression instanceof Expression.Reduction) {
      return asCoefficient(expression);
    }
    if (!expression.isPointwise()) {
      Apply apply = (Apply) expression;
      return withinLimits(combine(apply), apply.at());
    }
    if (expression.dependsOnPlace()) {
      return operands.formula(expression);
    }
    usedTime |= expression.uses("t");
    return withinLimits(
        Polynomial.of(expression.value(t, params)),
        expression instanceof Apply apply ? apply.at() : 0);
  }

  private Polynomial combine(Apply apply) {
    Expression left = apply.arguments().get(0);
    Expression right = apply.arguments().get(apply.arguments().size() - 1);
    return switch (apply.operation()) {
      case ADD -> expand(left).plus(expand(right));
      case SUBTRACT -> expand(left).plus(expand(right).times(-1));
      case NEGATE -> expand(left).times(-1);
      case MULTIPLY -> expand(left).times(expand(right));
      case DIVIDE ->
          right.isPointwise() || (readsAnUnknown(left) && !readsAnUnknown(right))
              ? expand(left).times(reciprocal(right, apply.at()))
              : whole(apply);
      case POWER -> power(apply, left, right);
      default -> whole(apply);
    };
  }

  private Polynomial whole(Apply function) {
    refusePastOrder(function.nested(Derivative::order), function.at());
    return asCoefficient(function);
  }

  private Polynomial asCoefficient(Expression function) {
    leftAnUnknownWhole |= readsAnUnknown(function);
    return operands.formula(function);
  }

  private boolean readsAnUnknown(Expression part) {
    return unknowns.stream().anyMatch(part::reads);
  }

  private void refusePastOrder(int inner, int at) {
    if (order + inner > ExpressionParser.MAX_ORDER) {
      throw ExpressionParser.pastOrder(source, at);
    }
  }

  private Polynomial reciprocal(Expression divisor, int at) {
    return expand(new Apply(Operation.DIVIDE, List.of(new Expression.Constant(1), divisor), at));
  }

  private Polynomial power(Apply apply, Expression base, Expression exponent) {
    double power = exponent.fixedValue(params);
    if (!(power >= 0 && power <= MAX_DEGREE && power == Math.rint(power))) {
      return whole(apply);
    }
    Polynomial factor = expand(base);
    Polynomial product = Polynomial.of(1);
    for (int i = 0; i < power; i++) {
      product = withinLimits(product.times(factor), apply.at());
    }
    return product;
  }

  private Polynomial difference(Derivative derivative) {
    refusePastOrder(derivative.order(), derivative.at());
    order += derivative.order();
    Polynomial result = expand(derivative.argument());
    order -= derivative.order();
    Direction along = derivative.direction();
    double spacing = space.line(along).spacing();
    if (derivative.lean() != 0) {
      return withinLimits(
          stencils.oneSided(result, along, spacing, derivative.lean()), derivative.at());
    }
    for (int left = derivative.order(); left > 0; left -= 2) {
      result =
          left == 1
              ? stencils.first(result, along, spacing)
              : stencils.second(result, along, spacing);
      withinLimits(result, derivative.at());
    }
    return result;
  }

  private Polynomial withinLimits(Polynomial polynomial, int at) {
    if (polynomial.degree() > MAX_DEGREE) {
      throw source.error(
          at, "a product has more than " + MAX_DEGREE + " factors. Lower the degree.");
    }
    if (polynomial.monomials().size() > MAX_TERMS) {
      throw source.error(
          at, "this multiplies out to more than " + MAX_TERMS + " terms. Simplify it.");
    }
    for (Monomial monomial : polynomial.monomials()) {
      if (!Double.isFinite(monomial.weight())) {
        throw source.error(
            at, "this is not a finite number at t = " + t + " with " + params + ". Change it.");
      }
    }
    return polynomial;
  }
}
