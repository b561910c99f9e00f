package io.qsweep.expression;

import io.qsweep.data.DataFunction;
import io.qsweep.data.DataTable;
import io.qsweep.expression.Expression.Apply;
import io.qsweep.input.Names;
import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
public final class ExpressionParser {
  public static final int MAX_ORDER = 8;

  static final int MAX_LENGTH = 2000;
  static final int MAX_DEPTH = 40;
  public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

  private final Source source;
  private final String text;
  private final List<String> fields;
  private final Collection<String> params;
  private final Map<String, DataTable> data;
  private int position;
  private int depth;

  /** Whether this part has a value at each point. An observable has one only in a reduction. */
  private boolean onGrid;

  private ExpressionParser(
      Source source, List<String> fields, Collection<String> params, Map<String, DataTable> data) {
    this.data = data;
    this.source = source;
    // Text pasted from a paper has the typographic minus and no-break spaces.
    this.text = source.text().replace('\u2212', '-').replace('\u00a0', ' ');
    this.fields = fields;
    this.params = params;
    onGrid = !source.key().equals(Source.OBSERVABLE);
  }

  public static Expression parse(Source source, List<String> fields, Collection<String> params) {
    return parse(source, fields, params, Map.of());
  }

  /** The same with functions from data, by name. */
  public static Expression parse(
      Source source, List<String> fields, Collection<String> params, Map<String, DataTable> data) {
    if (source.text().length() > MAX_LENGTH) {
      throw source.error(MAX_LENGTH, "longer than " + MAX_LENGTH + " characters. Shorten it.");
    }
    int equals = source.text().indexOf('=');
    if (source.key().equals("rhs") && equals >= 0 && !source.text().matches("(?s).*[<>=!]=.*")) {
      throw source.error(
          equals, "rhs is an expression, with no '='. " + Unstatable.onEquation(source.text()));
    }
    ExpressionParser parser = new ExpressionParser(source, fields, params, data);
    Expression parsed = parser.sum();
    int sign = parser.next();
    if (source.key().equals(Source.CONSTRAINT) && (parser.take("==") || parser.take("="))) {
      parsed = new Apply(Operation.SUBTRACT, List.of(parsed, parser.sum()), sign);
    }
    if (parser.next() < parser.text.length()) {
      throw parser.unexpected("an operator");
    }
    return parsed;
  }

  private Expression sum() {
    Expression left = product();
    for (int at = next(); take("+") || take("-"); at = next()) {
      Operation operation = text.charAt(at) == '+' ? Operation.ADD : Operation.SUBTRACT;
      left = new Apply(operation, List.of(left, product()), at);
    }
    return left;
  }

  private Expression product() {
    Expression left = signed();
    for (int at = next(); take("*") || take("/"); at = next()) {
      Operation operation = text.charAt(at) == '*' ? Operation.MULTIPLY : Operation.DIVIDE;
      left = new Apply(operation, List.of(left, signed()), at);
    }
    return left;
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
    DataTable table = data.get(typed);
    if (table != null) {
      return lookUp(typed, table, at);
    }
    String name = typed.toLowerCase(Locale.ROOT);
    List<String> functions = Vocabulary.functions(source.inPlane());
    if (!functions.contains(name)) {
      throw source.error(
          at,
          values().contains(typed)
              ? Names.quote(typed) + " is not a function. To multiply, write " + typed + "*(...)."
              : DerivativeAdvice.onFunction(name, source.inPlane())
                  .orElseGet(
                      () ->
                          Names.unknown(
                              "function",
                              typed,
                              Stream.concat(data.keySet().stream(), functions.stream()).toList())));
    }
    if (name.equals(Vocabulary.INTEGRAL) || name.equals(Vocabulary.AT)) {
      return reduction(name, at);
    }
    List<Expression> arguments = arguments();
    Operation operation =
        Operation.FUNCTION_NAMES.contains(name)
            ? Operation.valueOf(name.toUpperCase(Locale.ROOT))
            : null;
    int arity = operation == null ? 1 : operation.arity();
    if (arguments.size() != arity) {
      String wanted = arity == 1 ? "one argument" : "two arguments";
      throw source.error(
          at,
          "%s takes %s, not %s. Decimals take a point: 0.5."
              .formatted(name, wanted, arguments.size()));
    }
    if (operation == Operation.RANDOM) {
      requireGrid(name, at);
      if (!source.variables().contains("x")) {
        throw source.error(
            at,
            "random is a function of the place, and "
                + source.key()
                + " has none. Write it in "
                + allowed()
                + ".");
      }
    }
    if (operation != null) {
      return new Apply(operation, arguments, at);
    }
    requireRhs(name, at);
    return name.equals(Vocabulary.LAPLACE)
        ? laplace(arguments.get(0), at)
        : Vocabulary.difference(name, arguments.get(0), at);
  }

  private List<Expression> arguments() {
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (take(","));
    close();
    return List.copyOf(arguments);
  }

  private Expression lookUp(String name, DataTable table, int at) {
    List<Expression> arguments = arguments();
    if (arguments.size() != table.arity()) {
      throw source.error(
          at,
          "the data of %s has %s columns, so it is written %1$s(%s). Inside YAML braces, a comma needs quotes."
              .formatted(name, table.arity() + 1, table.arity() == 1 ? "x" : "x, y"));
    }
    return new Apply(new DataFunction(name, table), arguments, at);
  }

  private Expression reduction(String name, int at) {
    if (!source.key().equals(Source.OBSERVABLE)) {
      if (name.equals(Vocabulary.AT)) {
        throw source.error(
            at,
            "at can only be used in observables. Weigh the field by a narrow function of x in integral(...).");
      }
      requireRhs(name, at);
    }
    boolean outside = onGrid;
    onGrid = true;
    Expression argument = sum();
    onGrid = outside;
    List<Expression> place = new ArrayList<>();
    while (take(",")) {
      place.add(sum());
    }
    close();
    if (name.equals(Vocabulary.INTEGRAL) && !place.isEmpty()) {
      throw source.error(
          at,
          "integral takes one argument, and covers the whole domain. For a part, multiply by (1 + sign(b - x))/2.");
    }
    if (name.equals(Vocabulary.AT)
        && (place.size() != (source.inPlane() ? 2 : 1)
            || !place.stream().allMatch(ExpressionParser::isPlace))) {
      throw source.error(
          at,
          "at takes an expression and a place in t and parameters, like %s. Inside YAML braces, put it in quotes."
              .formatted(source.inPlane() ? "at(u, 0.5, 0.25)" : "at(u, 0.5)"));
    }
    if (argument.nested(Expression.Derivative::order) > MAX_ORDER) {
      throw pastOrder(source, at);
    }
    return new Expression.Reduction(argument, List.copyOf(place), at);
  }

  private static boolean isPlace(Expression part) {
    return part.isPointwise()
        && !part.dependsOnPlace()
        && !part.contains(Expression.ImaginaryUnit.class::isInstance);
  }

  private Expression laplace(Expression argument, int at) {
    Expression inX = new Expression.Derivative(Direction.X, 2, argument, at);
    // Each level doubles the expression, so this cannot wait until it is multiplied out.
    if (inX.nested(Expression.Derivative::order) > MAX_ORDER) {
      throw pastOrder(source, at);
    }
    Expression inY = new Expression.Derivative(Direction.Y, 2, argument, at);
    return source.inPlane() ? new Apply(Operation.ADD, List.of(inX, inY), at) : inX;
  }

  private Expression named(String name, int at) {
    if (fields.contains(name)) {
      if (!source.isWall()) {
        requireRhs(name, at);
      } else if (!name.equals(source.field())) {
        throw source.error(at, Unstatable.WALL_READS_ANOTHER);
      }
      return new Expression.Field(fields.indexOf(name));
    }
    if (params.contains(name)) {
      return new Expression.Variable(name);
    }
    boolean isCoordinate = name.equals("x") || (name.equals("y") && source.inPlane());
    if (isCoordinate) {
      requireGrid(name, at);
    }
    if (source.variables().contains(name)) {
      return isCoordinate
          ? new Expression.Coordinate(Vocabulary.direction(name))
          : new Expression.Variable(name);
    }
    if (isCoordinate || name.equals("t")) {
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
    if (data.containsKey(name) || Vocabulary.functions(source.inPlane()).contains(lowerCase)) {
      throw source.error(at, name + " is a function. Write " + name + "(...).");
    }
    String unknown =
        Names.unknown("name", name, values())
            + " A new constant goes under params"
            + (name.equals("y") ? ", and a second dimension under domain." : ".");
    throw source.error(at, DerivativeAdvice.onName(name, fields, source.inPlane()).orElse(unknown));
  }

  public static boolean isPi(String name) {
    return name.equalsIgnoreCase("pi") || name.equalsIgnoreCase("π");
  }

  private void requireRhs(String name, int at) {
    if (!List.of("rhs", Source.CONSTRAINT, Source.OBSERVABLE).contains(source.key())) {
      throw source.error(
          at,
          name
              + " can only be used in rhs, constraint or observables. Write this out in "
              + allowed()
              + ".");
    }
    requireGrid(name, at);
  }

  private void requireGrid(String name, int at) {
    if (!onGrid) {
      throw source.error(
          at,
          name
              + " has a value at each point, and an observable is one number. Put it inside integral(...) or at(...).");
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

  public static ExpressionException pastOrder(Source source, int at) {
    return source.error(at, "differences nest past order " + MAX_ORDER + ". Use a lower order.");
  }
}
