package io.qsweep.equation;

import io.qsweep.expression.Expression;
import io.qsweep.expression.ExpressionParser;
import io.qsweep.expression.Infix;
import io.qsweep.expression.Source;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.Numbers;
import io.qsweep.space.Direction;
import io.qsweep.space.Space;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The length of a time step: a number, or an expression in dx, dy and an equation's parameters. */
public final class TimeStep {

  /** A name that is not a function's, nor the exponent of a number. */
  private static final Pattern VARIABLE =
      Pattern.compile("(?<![\\p{L}\\d_.])[\\p{L}_][\\p{L}\\d_]*+(?!\\s*\\()");

  private static final Pattern PLAIN_NUMBER = Pattern.compile("[\\s\\d_.,+-]*");
  private final Expression expression;
  private final String text;
  private final Set<String> variables;

  private TimeStep(Expression expression, Set<String> variables) {
    this.expression = expression;
    this.variables = variables;
    text = Infix.of(expression);
  }

  /** Which parameters there are is known only later, by {@link #length}. */
  public static TimeStep parse(String key, String typed) {
    if (PLAIN_NUMBER.matcher(typed).matches()) {
      return fixed(key, Numbers.real(key, typed));
    }
    Set<String> variables = new TreeSet<>();
    VARIABLE.matcher(typed).results().forEach(name -> variables.add(name.group()));
    variables.removeIf(name -> ExpressionParser.isPi(name) || name.equals("x") || name.equals("t"));
    Expression parsed =
        ExpressionParser.parse(new Source("", "", key, typed, false), List.of(), variables);
    return variables.isEmpty()
        ? fixed(key, parsed.value(0, Map.of()))
        : new TimeStep(parsed, variables);
  }

  private static TimeStep fixed(String key, double length) {
    if (!isPositive(length)) {
      throw new InvalidInputException(
          key + " must be a number above 0, not " + Numbers.rounded(length, 6) + ".");
    }
    return new TimeStep(new Expression.Constant(length), Set.of());
  }

  /** Throws InvalidInputException if it has a name that the parameters lack, or is not above 0. */
  public double length(Space space, Map<String, Double> params) {
    Map<String, Double> known = new TreeMap<>(params);
    for (Direction along : space.directions()) {
      known.put("d" + along.variable(), space.line(along).spacing());
    }
    for (String name : variables) {
      if (!known.containsKey(name)) {
        throw new InvalidInputException(
            "dt " + Names.quote(text) + " has the " + Names.unknown("name", name, known.keySet()));
      }
    }
    double length = expression.value(0, known);
    if (!isPositive(length)) {
      throw new InvalidInputException(
          "dt %s is %s with %s. Make it a number above 0."
              .formatted(Names.quote(text), Numbers.rounded(length, 6), known));
    }
    return length;
  }

  private static boolean isPositive(double length) {
    return length > 0 && Double.isFinite(length);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TimeStep that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The one spelling, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return text;
  }
}
