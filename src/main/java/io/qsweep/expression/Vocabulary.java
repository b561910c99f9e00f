package io.qsweep.expression;

import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The names of the functions and differences that every equation has. */
public final class Vocabulary {
  static final String LAPLACE = "laplace";
  static final String INTEGRAL = "integral";
  static final String AT = "at";

  /** The highest order that has a name of its own, such as dxxxx. */
  static final int LONGEST_DERIVATIVE = 4;

  /** Functions added after the first release, whose names stay free for fields and parameters. */
  private static final Pattern UNRESERVED =
      Pattern.compile("re|im|conj|laplace|integral|at|random|d._.*");

  /** Each of nothing, by its name. */
  private static final Map<String, Expression.Derivative> DIFFERENCES = differences();

  private Vocabulary() {}

  public static List<String> functions(boolean inPlane) {
    List<String> names = new ArrayList<>();
    DIFFERENCES.forEach(
        (name, each) -> {
          if (inPlane || each.direction() == Direction.X) {
            names.add(name);
          }
        });
    names.addAll(List.of(LAPLACE, INTEGRAL, AT));
    names.addAll(Operation.FUNCTION_NAMES);
    return names;
  }

  /** Whether no field or parameter may have this name. */
  public static boolean isReserved(String name, boolean inPlane) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    return functions(inPlane).contains(lowerCase) && !UNRESERVED.matcher(lowerCase).matches();
  }

  static Expression difference(String name, Expression argument, int at) {
    Expression.Derivative kind = Objects.requireNonNull(DIFFERENCES.get(name));
    return new Expression.Derivative(kind.direction(), kind.order(), kind.lean(), argument, at);
  }

  static Direction direction(String variable) {
    return variable.equals(Direction.X.variable()) ? Direction.X : Direction.Y;
  }

  private static Map<String, Expression.Derivative> differences() {
    Map<String, Expression.Derivative> all = new LinkedHashMap<>();
    for (Direction along : Direction.values()) {
      for (int order = 1; order <= LONGEST_DERIVATIVE; order++) {
        for (int lean : order == 1 ? List.of(0, 1, -1) : List.of(0)) {
          all.put(
              Expression.Derivative.name(along, order, lean),
              new Expression.Derivative(along, order, lean, new Expression.Constant(0), 0));
        }
      }
    }
    return all;
  }
}
