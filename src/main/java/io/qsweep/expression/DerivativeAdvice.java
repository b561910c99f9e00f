package io.qsweep.expression;

import io.qsweep.input.Names;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How to write a derivative that was typed in another notation. */
final class DerivativeAdvice {
  /** Such as dt, dxxxxxx, ddx, d_x, d2x and dx2. */
  private static final Pattern OPERATOR = Pattern.compile("d(?:d|_)?([1-9]?)([xyzt]+)([1-9]?)");

  private static final Pattern SUBSCRIPT = Pattern.compile("_?([xyzt]+)");
  private static final List<String> NAMED =
      List.of("d", "diff", "deriv", "derivative", "grad", "gradient", "div", "laplacian");

  private DerivativeAdvice() {}

  /** For an unknown function's name, in lower case; empty unless it looks like a derivative. */
  static Optional<String> onFunction(String name, boolean inPlane) {
    if (NAMED.contains(name)) {
      return Optional.of(
          Names.quote(name)
              + " is not a function here. Write dx(u) for a first derivative in x, dxx(u) for a second, and laplace(u) for the sum of those in each direction.");
    }
    if (Vocabulary.functions(true).contains(name)) {
      return Optional.of(Names.quote(name) + Unstatable.NEEDS_A_PLANE);
    }
    Matcher operator = OPERATOR.matcher(name);
    if (!operator.matches()) {
      return Unstatable.onFunction(name)
          .map(advice -> Names.quote(name) + " is not a function here. " + advice);
    }
    String digits = operator.group(1) + operator.group(3);
    int repeats = digits.isEmpty() ? 1 : digits.charAt(0) - '0';
    return Optional.of(advice(name, operator.group(2).repeat(repeats), "u", inPlane));
  }

  /** For an unknown name; empty unless it is a field with a subscript, such as u_xx or ut. */
  static Optional<String> onName(String name, List<String> fields, boolean inPlane) {
    for (String field : fields) {
      if (name.startsWith(field)) {
        Matcher subscript = SUBSCRIPT.matcher(name.substring(field.length()));
        if (subscript.matches()) {
          return Optional.of(advice(name, subscript.group(1), field, inPlane));
        }
      }
    }
    return Optional.empty();
  }

  private static String advice(String typed, String variables, String field, boolean inPlane) {
    String start = Names.quote(typed);
    if (variables.contains("t")) {
      return start
          + " is a time derivative, and rhs is already the field's own. Put that field's rhs in its place. "
          + Unstatable.SECOND_TIME_DERIVATIVE;
    }
    if (variables.contains("z")) {
      return start + Unstatable.THIRD_DIMENSION;
    }
    if (variables.contains("y") && !inPlane) {
      return start + Unstatable.NEEDS_A_PLANE;
    }
    if (variables.length() > ExpressionParser.MAX_ORDER) {
      return start + " is past order " + ExpressionParser.MAX_ORDER + ". Use a lower order.";
    }
    String written = field;
    int most = Vocabulary.LONGEST_DERIVATIVE;
    for (String variable : List.of("y", "x")) {
      for (int left = variables.replaceAll("[^" + variable + "]", "").length();
          left > 0;
          left -= most) {
        written = "d" + variable.repeat(Math.min(left, most)) + "(" + written + ")";
      }
    }
    return start + " is not how a derivative is spelled. Write " + written + ".";
  }
}
