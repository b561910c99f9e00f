package io.qsweep.expression;

import io.qsweep.input.Names;
import io.qsweep.space.Direction;
import java.util.List;

/**
 * The text of one expression and where it belongs, for errors that point at the place.
 *
 * @param field or the observable; empty for a key of the whole equation
 * @param inPlane whether its equation has y
 */
public record Source(String equation, String field, String key, String text, boolean inPlane) {
  public static final String CONSTRAINT = "constraint";
  public static final String OBSERVABLE = "observable";
  private static final int SHOWN_EACH_SIDE = 50;

  public boolean isWall() {
    return Direction.X.walls().contains(key) || Direction.Y.walls().contains(key);
  }

  /** What it may use besides the parameters. */
  List<String> variables() {
    if (isWall() && !inPlane) {
      return List.of("t");
    }
    return switch (key) {
      case "domain" -> List.of();
      case "dt" -> List.of("dx");
      default -> inPlane ? List.of("x", "y", "t") : List.of("x", "t");
    };
  }

  /** An error about the character at index {@code at}. */
  public ExpressionException error(int at, String problem) {
    int from = Math.max(0, at - SHOWN_EACH_SIDE);
    String shown =
        (from > 0 ? "..." : "")
            + text.substring(from, Math.min(text.length(), at + SHOWN_EACH_SIDE));
    String pointer = " ".repeat(at - from + (from > 0 ? 3 : 0)) + "^";
    String owner =
        (equation.isEmpty() ? "" : " of " + equation) + (field.isEmpty() ? "" : "." + field);
    String heading = "in " + key + owner + ", column " + (at + 1) + ": " + problem;
    return new ExpressionException(
        field, key, String.join("\n    ", heading, Names.printable(shown), pointer));
  }
}
