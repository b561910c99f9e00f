package io.qsweep.expression;

import java.util.List;

/** How an expression depends on some fields, by the way it is written. */
public final class Degrees {
  private Degrees() {}

  /** In these fields. What is no polynomial in them counts as 2. */
  public static int of(Expression part, List<Integer> fields) {
    if (part instanceof Expression.Derivative derivative) {
      return of(derivative.argument(), fields);
    }
    if (part instanceof Expression.Reduction reduction) {
      return of(reduction.argument(), fields);
    }
    if (!(part instanceof Expression.Apply apply)) {
      return fields.stream().anyMatch(part::reads) ? 1 : 0;
    }
    int first = of(apply.arguments().get(0), fields);
    int second = apply.arguments().size() == 1 ? 0 : of(apply.arguments().get(1), fields);
    return switch (apply.operation()) {
      case ADD, SUBTRACT, NEGATE -> Math.max(first, second);
      case MULTIPLY -> first + second;
      case DIVIDE -> first + 2 * second;
      default -> first + second == 0 ? 0 : 2;
    };
  }

  /**
   * Of one that is at most linear in the fields, and has no difference: its terms that read them.
   */
  public static Expression linearPart(Expression part) {
    if (part.isPointwise()) {
      return new Expression.Constant(0);
    }
    boolean sum =
        part instanceof Expression.Apply apply
            && (apply.operation() == Operation.ADD || apply.operation() == Operation.SUBTRACT);
    return part.mapArguments(each -> sum || !each.isPointwise() ? linearPart(each) : each);
  }
}
