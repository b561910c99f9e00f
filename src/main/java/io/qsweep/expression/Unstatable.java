package io.qsweep.expression;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What qsweep cannot state, how people try to, and how to rewrite it where one can. */
public final class Unstatable {
  static final String SECOND_TIME_DERIVATIVE =
      "A second time derivative cannot be stated as it is, so add a field v for the first: u has rhs v, and v has the rest, with the initial velocity as its initial.";

  public static final String CONSTRAINT =
      "For an equation with no time derivative, such as dxx(phi) = f, give the field 'constraint: dxx(phi) = f' in place of rhs.";

  public static final String VALUE_READS_FIELD =
      "a wall's value cannot read the field. Give the wall a slope, which can, like {slope: -2*(u - 20)}.";
  static final String WALL_READS_ANOTHER =
      "a wall can read only its own field, so give each field a boundary of its own. A flux that needs another field can go into the rhs, times a narrow function at the wall.";
  public static final String NEEDS_A_PLANE =
      " needs another space dimension, and there is only x. Give the equation a domain like {x: [0, 1], y: [0, 1]}.";
  public static final String THIRD_DIMENSION =
      " needs a third space dimension, and there are at most two. State the problem in x, y and t.";
  static final String UPWINDING =
      "For upwinding, write dx_backward(u) where the flow goes right, and dx_forward(u) where it goes left. Those are of first order; others, such as WENO, cannot be stated.";

  private static final Pattern UPWIND =
      Pattern.compile(
          ".*(upwind|weno|forward|backward).*|dx[-_]?(p|m|f|b|plus|minus|left|right|up)");

  private static final Pattern ELLIPTIC =
      Pattern.compile(
          ".*(poisson|elliptic|constraint|algebraic|stationary|steady).*|inv(erse)?[-_]?(lap|dxx).*|solve");

  private static final Pattern SECOND_ORDER_KEY =
      Pattern.compile("(time-)?order|.*velocity|initial-(dt|rate|derivative)|(rhs-)?d?tt");

  /** Such as u_tt, dtt(u), dt(dt(u)), d2u/dt2 and u''. */
  private static final Pattern TWICE_IN_TIME =
      Pattern.compile(".*(tt\\b|dt\\(dt|dt\\^?2|d2t|'').*");

  private static final Pattern ONCE_IN_TIME = Pattern.compile(".*(_t\\b|\\bdt\\b|').*|\\p{L}t");

  private Unstatable() {}

  /** For an unknown key of an equation or a field, in its normal spelling. */
  public static Optional<String> onKey(String key) {
    return SECOND_ORDER_KEY.matcher(key).matches()
        ? Optional.of(SECOND_TIME_DERIVATIVE)
        : onFunction(key);
  }

  /** For an unknown function's name, in lower case. */
  static Optional<String> onFunction(String name) {
    if (UPWIND.matcher(name).matches()) {
      return Optional.of(UPWINDING);
    }
    return ELLIPTIC.matcher(name).matches() ? Optional.of(CONSTRAINT) : Optional.empty();
  }

  /** For an rhs that is a whole equation. */
  static String onEquation(String text) {
    List<String> sides =
        List.of(text.toLowerCase(Locale.ROOT).replaceAll("\\s", "").split("=", -1));
    if (sides.stream().anyMatch(TWICE_IN_TIME.asMatchPredicate())) {
      return SECOND_TIME_DERIVATIVE;
    }
    return sides.stream().anyMatch(ONCE_IN_TIME.asMatchPredicate())
        ? "Write only what the field's time derivative equals."
        : CONSTRAINT;
  }
}
