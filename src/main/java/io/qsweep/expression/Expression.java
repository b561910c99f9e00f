package io.qsweep.expression;

import io.qsweep.data.GivenFunction;
import io.qsweep.input.Numbers;
import io.qsweep.space.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A parsed expression. */
public sealed interface Expression {

  record Constant(double value) implements Expression {}

  /** x, or in a plane y. */
  record Coordinate(Direction direction) implements Expression {}

  /** t or a parameter. */
  record Variable(String name) implements Expression {}

  record Field(int index) implements Expression {}

  /** It has no value: the equation writes it out first. */
  record ImaginaryUnit() implements Expression {}

  /**
   * An operator or function, typed at index {@code at} of the text.
   *
   * @param given null unless the operation is GIVEN
   */
  record Apply(
      Operation operation, List<Expression> arguments, int at, @Nullable GivenFunction given)
      implements Expression {
    public Apply(Operation operation, List<Expression> arguments, int at) {
      this(operation, arguments, at, null);
    }

    Apply(GivenFunction given, List<Expression> arguments, int at) {
      this(Operation.GIVEN, arguments, at, given);
    }

    /** The same of other arguments. */
    Apply of(List<Expression> others) {
      return new Apply(operation, others, at, given);
    }

    /** As {@link Operation#apply}. */
    public double apply(double a, double b) {
      return given == null ? operation.apply(a, b) : given.at(a, b);
    }

    /** As {@link Operation#slope}. */
    public double slope(int argument, double a, double b) {
      return given == null ? operation.slope(argument, a, b) : given.slope(argument, a, b);
    }
  }

  /**
   * A difference of the given order, typed at index {@code at} of the text.
   *
   * @param lean 0 for a central one; for a first difference, 1 if forward and -1 if backward
   */
  record Derivative(Direction direction, int order, int lean, Expression argument, int at)
      implements Expression {
    /** A central one. */
    public Derivative(Direction direction, int order, Expression argument, int at) {
      this(direction, order, 0, argument, at);
    }

    /** The same difference of something else. */
    public Derivative of(Expression other) {
      return new Derivative(direction, order, lean, other, at);
    }

    boolean isCentralSlope() {
      return order == 1 && lean == 0;
    }

    /** As it is typed. */
    static String name(Direction direction, int order, int lean) {
      return "d"
          + direction.variable().repeat(order)
          + (lean == 0 ? "" : lean > 0 ? "_forward" : "_backward");
    }
  }

  /**
   * One number from a function on the grid: its integral, or with a place its value there.
   *
   * @param place a coordinate for each direction, or none
   */
  record Reduction(Expression argument, List<Expression> place, int at) implements Expression {
    /** The same of something else. */
    public Reduction of(Expression other) {
      return new Reduction(other, place, at);
    }
  }

  /**
   * A function of one coordinate, worked out at each index from {@code first}. Only a {@link
   * GridFunction} has one.
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  record Tabulated(Direction direction, int first, double[] values) implements Expression {}

  /** Whether this or any part of it passes the test. */
  default boolean contains(Predicate<Expression> test) {
    if (test.test(this)) {
      return true;
    }
    if (this instanceof Apply apply) {
      for (Expression argument : apply.arguments()) {
        if (argument.contains(test)) {
          return true;
        }
      }
    }
    if (this instanceof Reduction reduction) {
      return reduction.argument().contains(test)
          || reduction.place().stream().anyMatch(each -> each.contains(test));
    }
    return this instanceof Derivative derivative && derivative.argument().contains(test);
  }

  /** Whether this is a plain function of the place, t and parameters, with a {@link #value}. */
  default boolean isPointwise() {
    return !contains(
        part -> part instanceof Field || part instanceof Derivative || part instanceof Reduction);
  }

  /** The most that nested differences add up to, each counted by a measure. */
  default int nested(ToIntFunction<Derivative> measure) {
    if (this instanceof Derivative derivative) {
      return measure.applyAsInt(derivative) + derivative.argument().nested(measure);
    }
    int most = 0;
    if (this instanceof Apply apply) {
      for (Expression argument : apply.arguments()) {
        most = Math.max(most, argument.nested(measure));
      }
    }
    return most;
  }

  /** Whether it has one value at all the points, as an integral has. */
  default boolean isUniform() {
    if (this instanceof Apply apply) {
      return apply.arguments().stream().allMatch(Expression::isUniform);
    }
    return !(this instanceof Coordinate || this instanceof Field || this instanceof Derivative);
  }

  /** Those in it, but for any inside another. */
  default List<Reduction> reductions() {
    if (this instanceof Apply apply) {
      List<Reduction> found = new ArrayList<>();
      for (Expression argument : apply.arguments()) {
        found.addAll(argument.reductions());
      }
      return found;
    }
    if (this instanceof Derivative derivative) {
      return derivative.argument().reductions();
    }
    return this instanceof Reduction reduction ? List.of(reduction) : List.of();
  }

  default boolean reads(int field) {
    return contains(new Field(field)::equals);
  }

  default boolean uses(String name) {
    return contains(part -> part instanceof Variable variable && variable.name().equals(name));
  }

  default boolean dependsOnPlace() {
    return contains(Coordinate.class::isInstance);
  }

  /** That of what does not depend on the place. */
  default double value(double t, Map<String, Double> params) {
    return value(0, 0, t, params);
  }

  default double value(double x, double y, double t, Map<String, Double> params) {
    if (this instanceof Constant constant) {
      return constant.value();
    }
    if (this instanceof Coordinate coordinate) {
      return coordinate.direction() == Direction.X ? x : y;
    }
    if (this instanceof Variable variable) {
      return variable.name().equals("t") ? t : params.getOrDefault(variable.name(), Double.NaN);
    }
    Apply apply = (Apply) this;
    double first = apply.arguments().get(0).value(x, y, t, params);
    double second =
        apply.arguments().size() > 1 ? apply.arguments().get(1).value(x, y, t, params) : 0;
    return apply.apply(first, second);
  }

  /** The value of what depends only on the parameters; otherwise NaN. */
  default double fixedValue(Map<String, Double> params) {
    boolean fixed = isPointwise() && !dependsOnPlace() && !uses("t");
    return fixed && !contains(ImaginaryUnit.class::isInstance) ? value(0, params) : Double.NaN;
  }

  /** The same operation or difference, of what each argument is replaced by. */
  default Expression mapArguments(UnaryOperator<Expression> replacement) {
    if (this instanceof Apply apply) {
      // A long sum is a deep tree, which a stream's frames would overflow the stack on.
      List<Expression> arguments = new ArrayList<>();
      for (Expression argument : apply.arguments()) {
        arguments.add(replacement.apply(argument));
      }
      return apply.of(List.copyOf(arguments));
    }
    if (this instanceof Reduction reduction) {
      return new Reduction(
          replacement.apply(reduction.argument()),
          reduction.place().stream().map(replacement).toList(),
          reduction.at());
    }
    return this instanceof Derivative derivative
        ? derivative.of(replacement.apply(derivative.argument()))
        : this;
  }

  /** The same, with a number for each part that has one. */
  default Expression withNumbers(Function<Expression, @Nullable Double> number) {
    Double own = number.apply(this);
    return own == null ? mapArguments(argument -> argument.withNumbers(number)) : new Constant(own);
  }

  /** The same, with all that depends only on t and the parameters worked out. */
  default Expression bound(double t, Map<String, Double> params) {
    Expression partly = mapArguments(argument -> argument.bound(t, params));
    boolean known =
        partly instanceof Apply apply
            ? apply.arguments().stream().allMatch(Constant.class::isInstance)
            : partly instanceof Variable;
    return known ? new Constant(partly.value(t, params)) : partly;
  }

  /** One spelling, whatever the spacing. Run ids hash it, so it must never change. */
  default String canonicalText() {
    if (this instanceof Constant constant) {
      return Numbers.format(constant.value());
    }
    if (this instanceof Variable variable) {
      return variable.name();
    }
    if (this instanceof Coordinate coordinate) {
      return coordinate.direction().variable();
    }
    if (this instanceof ImaginaryUnit) {
      return "#i";
    }
    if (this instanceof Field field) {
      return "#" + field.index();
    }
    if (this instanceof Derivative derivative) {
      return Derivative.name(derivative.direction(), derivative.order(), derivative.lean())
          + "("
          + derivative.argument().canonicalText()
          + ")";
    }
    if (this instanceof Reduction reduction) {
      StringJoiner text =
          new StringJoiner(",", reduction.place().isEmpty() ? "integral(" : "at(", ")");
      text.add(reduction.argument().canonicalText());
      reduction.place().forEach(each -> text.add(each.canonicalText()));
      return text.toString();
    }
    Apply apply = (Apply) this;
    GivenFunction given = apply.given();
    StringJoiner text =
        new StringJoiner(
            ",", (given == null ? apply.operation().spelling() : given.id()) + "(", ")");
    for (Expression argument : apply.arguments()) {
      text.add(argument.canonicalText());
    }
    return text.toString();
  }
}
