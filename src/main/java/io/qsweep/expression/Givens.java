package io.qsweep.expression;

import io.qsweep.data.DataFunction;
import io.qsweep.data.RandomFunction;
import io.qsweep.input.InvalidInputException;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws each random function of an expression on a domain, and sees that its data covers that. */
record Givens(Source source, Map<String, Double> params, Space space) {
  /** In each direction: the intervals at whose ends the arguments of data are tried. */
  private static final int TRIED = 64;

  Expression placed(Expression typed) {
    Expression part = typed.mapArguments(this::placed);
    if (!(part instanceof Expression.Apply apply)) {
      return part;
    }
    try {
      if (apply.operation() == Operation.RANDOM) {
        return drawn(apply);
      }
      return apply.given() instanceof DataFunction data ? covering(apply, data) : apply;
    } catch (InvalidInputException e) {
      throw source.error(apply.at(), String.valueOf(e.getMessage()));
    }
  }

  private Expression drawn(Expression.Apply call) {
    double wavelength = call.arguments().get(0).fixedValue(params);
    double seed = call.arguments().get(1).fixedValue(params);
    if (Double.isNaN(wavelength + seed)) {
      throw new InvalidInputException(
          "random takes a wavelength and a seed that are numbers or parameters, like random(0.1, 7). It is a function of the place by itself.");
    }
    return new Expression.Apply(
        new RandomFunction(space, wavelength, seed),
        space.each(Expression.Coordinate::new),
        call.at());
  }

  /** An argument that reads t or a field is checked as it is read. */
  private Expression covering(Expression.Apply call, DataFunction data) {
    DataFunction covered = data;
    for (int i = 0; i < data.arity(); i++) {
      Expression argument = call.arguments().get(i);
      if (argument.isPointwise()
          && !argument.uses("t")
          && !argument.contains(Expression.ImaginaryUnit.class::isInstance)) {
        Line ring =
            argument instanceof Expression.Coordinate place
                    && !space.line(place.direction()).walled()
                ? space.line(place.direction())
                : null;
        covered = covered.over(i, overDomain(argument), ring);
      }
    }
    return new Expression.Apply(covered, call.arguments(), call.at());
  }

  private DoubleStream overDomain(Expression argument) {
    int count = TRIED + 1;
    return IntStream.range(0, space.isPlane() ? count * count : count)
        .mapToDouble(
            k ->
                argument.value(
                    place(Direction.X, k % count),
                    space.isPlane() ? place(Direction.Y, k / count) : 0,
                    0,
                    params));
  }

  private double place(Direction along, int index) {
    Line line = space.line(along);
    return line.start() + line.length() * index / TRIED;
  }
}
