package io.qsweep.equation;

import io.qsweep.equation.Expression.Apply;
import io.qsweep.input.Names;
import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recursive descent over this grammar, in which a power binds tighter than a sign.
 *
 * <pre>
 * sum     = product (("+" | "-") product)*
 * product = signed (("*" | "/") signed)*
 * signed  = ("+" | "-") signed | atom (("^" | "**") signed)?
 * atom    = number | name | name "(" sum ("," sum)* ")" | "(" sum ")"
 * </pre>
 */
final class ExpressionParser {
  static final int MAX_LENGTH = 2000;
  static final int MAX_DEPTH = 40;
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  static final List<String> DERIVATIVES = List.of("dx", "dxx", "dxxx", "dxxxx");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

  private final Source source;
  private final String text;
  private final List<String> fields;
  private final Collection<String> params;
  private int position;
  private int depth;

  private ExpressionParser(Source source, List<String> fields, Collection<String> params) {
    this.source = source;
    // Text pasted from a paper has the typographic minus and no-break spaces.
    this.text = source.text().replace('\u2212', '-').replace('\u00a0', ' ');
    this.fields = fields;
    this.params = params;
  }

  static Expression parse(Source source, List<String> fields, Collection<String> params) {
    if (source.text().length() > MAX_LENGTH) {
      throw source.error(MAX_LENGTH, "longer than " + MAX_LENGTH + " characters. Shorten it.");
    }
    int equals = source.text().indexOf('=');
    if (source.key().equals("rhs") && equals >= 0 && !source.text().matches("(?s).*[<>=!]=.*")) {
      throw source.error(
          equals, "rhs is an expression, with no '='. " + Unstatable.onEquation(source.text()));
    }
    ExpressionParser parser = new ExpressionParser(source, fields, params);
    Expression parsed = parser.sum();
    if (parser.next() < parser.text.length()) {
      throw parser.unexpected("an operator");
    }
    return parsed;
  }

  private Expression sum() {
    Expression left = product();
    while (true) {
      int at = next();
      if (take("+")) {
        left = new Apply(Operation.ADD, List.of(left, product()), at);
      } else if (take("-")) {
        left = new Apply(Operation.SUBTRACT, List.of(left, product()), at);
      } else {
        return left;
      }
    }
  }

  private Expression product() {
    Expression left = signed();
    while (true) {
      int at = next();
      if (take("*")) {
        left = new Apply(Operation.MULTIPLY, List.of(left, signed()), at);
      } else if (take("/")) {
        left = new Apply(Operation.DIVIDE, List.of(left, signed()), at);
      } else {
        return left;
      }
    }
  }

  private Expression signed() {
    int at = next();
    if (++depth > MAX_DEPTH) {
      throw source.error(at, "nested more than " + MAX_DEPTH + " deep. Flatten it.");
    }
    Expression result;
    if (take("-")) {
      result = new Apply(Operation.NEGATE, List.of(signed()), at);
    } else if (take("+")) {
      result = signed();
    } else {
      result = atom();
      int caret = next();
      if (take("^") || take("**")) {
        result = new Apply(Operation.POWER, List.of(result, signed()), caret);
      }
    }
    depth--;
    return result;
  }

  private Expression atom() {
    int at = next();
    if (take("(")) {
      Expression inner = sum();
      close();
      return inner;
    }
    if (take(NUMBER)) {
      double value = Double.parseDouble(text.substring(at, position));
      if (Double.isInfinite(value)) {
        throw source.error(at, "this number is too large. Stay below 1e300.");
      }
      return new Expression.Constant(value);
    }
    if (!take(NAME)) {
      throw unexpected("a number, a name or '('");
    }
    String name = text.substring(at, position);
    return take("(") ? call(name, at) : named(name, at);
  }

  private Expression call(String typed, int at) {
    String name = typed.toLowerCase(Locale.ROOT);
    int order = DERIVATIVES.indexOf(name) + 1;
    if (order == 0 && !Operation.FUNCTION_NAMES.contains(name)) {
      throw source.error(
          at,
          values().contains(typed)
              ? Names.quote(typed) + " is not a function. To multiply, write " + typed + "*(...)."
              : DerivativeAdvice.onFunction(name)
                  .orElseGet(() -> Names.unknown("function", typed, functions())));
    }
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (take(","));
    close();
    Operation operation = order > 0 ? null : Operation.valueOf(name.toUpperCase(Locale.ROOT));
    int arity = operation == null ? 1 : operation.arity();
    if (arguments.size() != arity) {
      throw source.error(
          at,
          name
              + (arity == 1 ? " takes one argument" : " takes two arguments")
              + ", not "
              + arguments.size()
              + ". Decimals take a point: 0.5.");
    }
    if (operation != null) {
      return new Apply(operation, List.copyOf(arguments), at);
    }
    requireRhs(name, at);
    return new Expression.Derivative(Direction.X, order, arguments.get(0), at);
  }

  private Expression named(String name, int at) {
    if (fields.contains(name)) {
      requireRhs(name, at);
      return new Expression.Field(fields.indexOf(name));
    }
    if (name.equals("x") && source.variables().contains(name)) {
      return new Expression.Coordinate(Direction.X);
    }
    if (params.contains(name) || source.variables().contains(name)) {
      return new Expression.Variable(name);
    }
    if (name.equals("x") || name.equals("t")) {
      throw source.error(
          at, source.key() + " cannot depend on " + name + ". Write it in " + allowed() + ".");
    }
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (isPi(name)) {
      return new Expression.Constant(Math.PI);
    }
    if (lowerCase.equals("i") && !source.field().isEmpty()) {
      return new Expression.ImaginaryUnit();
    }
    throw source.error(
        at,
        functions().contains(lowerCase)
            ? name + " is a function. Write " + name + "(...)."
            : DerivativeAdvice.onName(name, fields)
                .orElseGet(
                    () ->
                        Names.unknown("name", name, values())
                            + " A new constant goes under params."));
  }

  static boolean isPi(String name) {
    return name.equalsIgnoreCase("pi") || name.equalsIgnoreCase("π");
  }

  private void requireRhs(String name, int at) {
    if (!source.key().equals("rhs")) {
      throw source.error(
          at, name + " can only be used in rhs. Write this out in " + allowed() + ".");
    }
  }

  private String allowed() {
    return source.variables().isEmpty()
        ? "parameters"
        : String.join(", ", source.variables()) + " and parameters";
  }

  private List<String> values() {
    List<String> names = new ArrayList<>(fields);
    names.addAll(params);
    names.addAll(source.variables());
    names.add("pi");
    return names;
  }

  static List<String> functions() {
    List<String> names = new ArrayList<>(DERIVATIVES);
    names.addAll(Operation.FUNCTION_NAMES);
    return names;
  }

  private void close() {
    if (!take(")")) {
      throw unexpected("an operator or ')'");
    }
  }

  private ExpressionException unexpected(String wanted) {
    if (position == text.length()) {
      return source.error(position, "expected " + wanted + ", but the text ends.");
    }
    int found = text.codePointAt(position);
    String fix =
        found == ','
            ? " Decimals take a point: 0.5."
            : Character.isLetterOrDigit(found) || found == '(' ? " To multiply, write *." : "";
    return source.error(
        position,
        "expected " + wanted + ", not " + Names.quote(Character.toString(found)) + "." + fix);
  }

  /** Skips white space and returns the index of what follows. */
  private int next() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, next());
    position += found ? token.length() : 0;
    return found;
  }

  private boolean take(Pattern token) {
    Matcher matcher = token.matcher(text).region(next(), text.length());
    boolean found = matcher.lookingAt();
    position = found ? matcher.end() : position;
    return found;
  }
}
