package io.qsweep.qasm;

import io.qsweep.qasm.Tokens.Token;
import io.qsweep.rotations.Angle;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one angle: numbers, constants and names, with + - * / and brackets. */
final class FormulaReader {
  /** This bounds the depth of its recursion too. */
  static final int MOST_TOKENS = 200;

  static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "π", Math.PI, "tau", 2 * Math.PI, "τ", 2 * Math.PI, "euler", Math.E);

  private static final String AFFINE =
      " An angle is a number times one parameter, plus a number, like 2*a + pi/4.";

  private final Tokens tokens;
  private final Function<String, @Nullable Formula> names;
  private final int start;

  private FormulaReader(Tokens tokens, Function<String, @Nullable Formula> names) {
    this.tokens = tokens;
    this.names = names;
    start = tokens.position();
  }

  static Formula read(Tokens tokens, Function<String, @Nullable Formula> names) {
    return new FormulaReader(tokens, names).sum();
  }

  private Formula sum() {
    Formula sum = product();
    while (tokens.isAt("+") || tokens.isAt("-")) {
      sum = combined(sum, tokens.take(), product());
    }
    return sum;
  }

  private Formula product() {
    Formula product = factor();
    while (tokens.isAt("*") || tokens.isAt("/")) {
      product = combined(product, tokens.take(), factor());
    }
    if (tokens.isAt("**") || tokens.isAt("^")) {
      throw tokens.peek().error("this angle has a power." + AFFINE);
    }
    return product;
  }

  private Formula factor() {
    if (tokens.position() - start >= MOST_TOKENS) {
      throw tokens
          .peek()
          .error(
              "this angle has over %s names, numbers and signs. Simplify it."
                  .formatted(MOST_TOKENS));
    }
    if (tokens.isAt("-") || tokens.isAt("+")) {
      return combined(constant(0), tokens.take(), factor());
    }
    if (tokens.skip("(")) {
      Formula inner = sum();
      tokens.expect(")");
      return inner;
    }
    return tokens.peek().isNumber()
        ? constant(Double.parseDouble(tokens.take().text()))
        : named(tokens.name("an angle"));
  }

  private Formula named(Token name) {
    if (tokens.isAt("(") || tokens.isAt("[")) {
      String use = tokens.isAt("(") ? "a function" : "an array";
      throw name.error("this angle uses " + name.quoted() + " as " + use + "." + AFFINE);
    }
    Formula known = names.apply(name.text());
    if (known != null) {
      return known;
    }
    Double value = CONSTANTS.get(name.text());
    if (value == null) {
      throw name.error(
          name.quoted() + " is no parameter. Declare it above, like 'input float[64] a;'.");
    }
    return constant(value);
  }

  private static Formula constant(double value) {
    Angle angle = Angle.constant(value);
    return arguments -> angle;
  }

  private static Formula combined(Formula left, Token sign, Formula right) {
    return arguments -> {
      Angle a = left.at(arguments);
      Angle b = right.at(arguments);
      Angle result =
          switch (sign.text()) {
            case "+" -> plus(a, sign, b);
            case "-" -> plus(a, sign, times(b, -1));
            case "*" -> a.isConstant() ? times(b, a.offset()) : times(a, number(b, sign));
            default -> over(a, number(b, sign));
          };
      if (!Double.isFinite(result.factor() + result.offset())) {
        throw sign.error("this angle is not a finite number. Correct it.");
      }
      return result;
    };
  }

  private static Angle plus(Angle a, Token sign, Angle b) {
    if (!a.isConstant() && !b.isConstant() && a.parameter() != b.parameter()) {
      throw sign.error("this angle has two parameters. Give each a gate of its own." + AFFINE);
    }
    return new Angle(
        Math.max(a.parameter(), b.parameter()), a.factor() + b.factor(), a.offset() + b.offset());
  }

  private static Angle times(Angle angle, double number) {
    return new Angle(angle.parameter(), angle.factor() * number, angle.offset() * number);
  }

  private static Angle over(Angle angle, double number) {
    return new Angle(angle.parameter(), angle.factor() / number, angle.offset() / number);
  }

  private static double number(Angle angle, Token sign) {
    if (!angle.isConstant()) {
      throw sign.error("this angle multiplies parameters, or divides by one." + AFFINE);
    }
    return angle.offset();
  }
}
