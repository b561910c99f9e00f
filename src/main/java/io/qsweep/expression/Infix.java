package io.qsweep.expression;

import java.util.stream.Collectors;

/** Spells an expression without fields as people do, with no spaces. Ids hash this text. */
public final class Infix {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int SIGNED = 2;
  private static final int ATOM = 3;

  private Infix() {}

  public static String of(Expression expression) {
    return spell(expression, SUM);
  }

  /** In brackets if it binds more loosely than {@code place} in the parser's grammar. */
  private static String spell(Expression expression, int place) {
    if (!(expression instanceof Expression.Apply apply)) {
      return expression.equals(new Expression.Constant(Math.PI))
          ? "pi"
          : expression.canonicalText();
    }
    return switch (apply.operation()) {
      case ADD -> bracketed(between(apply, SUM, "+", PRODUCT), place > SUM);
      case SUBTRACT -> bracketed(between(apply, SUM, "-", PRODUCT), place > SUM);
      case MULTIPLY -> bracketed(between(apply, PRODUCT, "*", SIGNED), place > PRODUCT);
      case DIVIDE -> bracketed(between(apply, PRODUCT, "/", SIGNED), place > PRODUCT);
      case POWER -> bracketed(between(apply, ATOM, "^", SIGNED), place > SIGNED);
      case NEGATE -> bracketed("-" + spell(apply.arguments().get(0), SIGNED), place > SIGNED);
      default ->
          apply.arguments().stream()
              .map(Infix::of)
              .collect(Collectors.joining(",", apply.operation().spelling() + "(", ")"));
    };
  }

  private static String between(Expression.Apply apply, int left, String operator, int right) {
    return spell(apply.arguments().get(0), left)
        + operator
        + spell(apply.arguments().get(1), right);
  }

  private static String bracketed(String text, boolean needed) {
    return needed ? "(" + text + ")" : text;
  }
}
