package io.qsweep.expression;

import io.qsweep.expression.Expression.Apply;
import io.qsweep.expression.Expression.Derivative;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Writes each dx(c*dx(w)) as a difference across the cell faces, with c averaged there. Two central
 * differences would skip every other point, and so never damp the grid's shortest wave.
 */
public record Fluxes(Derivative outer) {
  /** A term of the argument: what {@code times} makes of dx(w), or of anything that is no slope. */
  private record Term(UnaryOperator<Expression> times, Expression of, boolean isSlope) {}

  public static Expression acrossFaces(Expression typed) {
    Expression inside = typed.mapArguments(Fluxes::acrossFaces);
    if (!(inside instanceof Derivative outer)) {
      return inside;
    }
    // Each flux repeats its argument, so what is refused anyway is not multiplied first.
    boolean allowed = typed.nested(Derivative::order) <= ExpressionParser.MAX_ORDER;
    return outer.isCentralSlope() && allowed ? new Fluxes(outer).rewritten() : outer;
  }

  private Expression rewritten() {
    List<Term> terms = terms(outer.argument());
    if (!hasSlope(terms)) {
      return outer;
    }
    return terms.stream()
        .map(term -> term.isSlope ? flux(term) : difference(1, term.times.apply(term.of)))
        .reduce((a, b) -> op(Operation.ADD, a, b))
        .orElseThrow();
  }

  /** (dxx(c w) + c dxx(w) - w dxx(c)) / 2. */
  private Expression flux(Term term) {
    Expression w = term.of;
    Expression c = term.times.apply(new Expression.Constant(1));
    if (c.isPointwise() && !c.dependsOnPlace()) {
      return term.times.apply(difference(2, w));
    }
    Expression ofProduct = difference(2, op(Operation.MULTIPLY, c, w));
    Expression bend =
        op(Operation.SUBTRACT, ofProduct, op(Operation.MULTIPLY, w, difference(2, c)));
    Expression twice = op(Operation.ADD, bend, op(Operation.MULTIPLY, c, difference(2, w)));
    return op(Operation.DIVIDE, twice, new Expression.Constant(2));
  }

  private List<Term> terms(Expression part) {
    if (part instanceof Derivative inner
        && inner.isCentralSlope()
        && inner.direction() == outer.direction()) {
      return List.of(new Term(UnaryOperator.identity(), inner.argument(), true));
    }
    List<Term> split = part instanceof Apply apply ? terms(apply) : List.of();
    return hasSlope(split) ? split : List.of(new Term(UnaryOperator.identity(), part, false));
  }

  /** None for a product of two slopes, where neither is the coefficient. */
  private List<Term> terms(Apply apply) {
    Operation operation = apply.operation();
    Expression left = apply.arguments().get(0);
    Expression right = apply.arguments().get(apply.arguments().size() - 1);
    UnaryOperator<Expression> negated = each -> op(Operation.NEGATE, each);
    return switch (operation) {
      case NEGATE -> scaled(terms(left), negated);
      case ADD, SUBTRACT -> {
        List<Term> both = new ArrayList<>(terms(left));
        both.addAll(operation == Operation.ADD ? terms(right) : scaled(terms(right), negated));
        yield both;
      }
      case MULTIPLY, DIVIDE -> {
        List<Term> ofLeft = terms(left);
        List<Term> ofRight = terms(right);
        if (!hasSlope(ofRight)) {
          yield scaled(ofLeft, each -> op(operation, each, right));
        }
        yield operation == Operation.MULTIPLY && !hasSlope(ofLeft)
            ? scaled(ofRight, each -> op(operation, left, each))
            : List.of();
      }
      default -> List.of();
    };
  }

  private static boolean hasSlope(List<Term> terms) {
    return terms.stream().anyMatch(Term::isSlope);
  }

  private static List<Term> scaled(List<Term> terms, UnaryOperator<Expression> by) {
    return terms.stream()
        .map(term -> new Term(each -> by.apply(term.times.apply(each)), term.of, term.isSlope))
        .toList();
  }

  private Expression difference(int order, Expression argument) {
    return new Derivative(outer.direction(), order, argument, outer.at());
  }

  private Expression op(Operation operation, Expression... arguments) {
    return new Apply(operation, List.of(arguments), outer.at());
  }
}
