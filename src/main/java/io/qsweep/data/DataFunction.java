package io.qsweep.data;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table as an expression calls it, with what it gives past its rows. */
public final class DataFunction implements GivenFunction {
  private static final int HIGHEST_DEGREE = 8;

  /** How much better than a straight line a curve must seem, since on noise one may by chance. */
  private static final double CLEARLY = 10;

  /** What a function of one argument is outside its knots. */
  private interface Outside {
    double of(DoubleUnaryOperator inside, double place);
  }

  private final String name;
  private final DataTable table;
  private final List<Outside> outside;

  /** One that throws InvalidInputException for a place that its rows do not cover. */
  public DataFunction(String name, DataTable table) {
    this.name = name;
    this.table = table;
    outside =
        IntStream.range(0, table.arity())
            .<Outside>mapToObj(
                argument ->
                    (inside, place) -> {
                      requireCovered(argument, place);
                      return inside.applyAsDouble(place);
                    })
            .toList();
  }

  private DataFunction(DataFunction other, int argument, Outside rule) {
    name = other.name;
    table = other.table;
    outside = new ArrayList<>(other.outside);
    outside.set(argument, rule);
  }

  public int arity() {
    return table.arity();
  }

  /**
   * The same where an argument is a fixed function of the place, which differences continue past
   * the walls.
   *
   * @param taken the argument's values over the domain
   * @param ring null unless the argument is that ring's coordinate
   * @throws InvalidInputException unless the rows cover them
   */
  public DataFunction over(int argument, DoubleStream taken, @Nullable Line ring) {
    Knots knots = table.knots.get(argument);
    if (ring != null && knots.goRound(ring)) {
      double gap = knots.first() + ring.length() - knots.last();
      return new DataFunction(
          this,
          argument,
          (inside, place) -> {
            double share =
                (place - knots.last() + (place < knots.first() ? ring.length() : 0)) / gap;
            return inside.applyAsDouble(knots.last()) * (1 - share)
                + inside.applyAsDouble(knots.first()) * share;
          });
    }
    DoubleSummaryStatistics range = taken.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() > 0) {
      requireCovered(argument, range.getMin());
      requireCovered(argument, range.getMax());
    }
    return new DataFunction(this, argument, (inside, place) -> continued(knots, inside, place));
  }

  @Override
  public double at(double a, double b) {
    return along(0, a, x -> arity() == 1 ? table.at(x, 0) : along(1, b, y -> table.at(x, y)));
  }

  @Override
  public double slope(int argument, double a, double b) {
    return table.slope(argument, a, b);
  }

  @Override
  public String id() {
    return "data:" + table.id();
  }

  public DataTable table() {
    return table;
  }

  private double along(int argument, double place, DoubleUnaryOperator inside) {
    Knots knots = table.knots.get(argument);
    return place < knots.first() || place > knots.last()
        ? outside.get(argument).of(inside, place)
        : inside.applyAsDouble(place);
  }

  private void requireCovered(int argument, double place) {
    if (!table.knots.get(argument).covers(place)) {
      throw new InvalidInputException(
          "%s is read at %s%s, but its rows run only %s. Add rows that cover that."
              .formatted(
                  name,
                  arity() == 1
                      ? ""
                      : (argument == 0 ? Direction.X : Direction.Y).variable() + " = ",
                  Numbers.rounded(place, 6),
                  table.range(argument)));
    }
  }

  /**
   * The polynomial through the end and some places inside it, each as far from the next as this one
   * is outside. Its degree is that which the next two would change least. So smooth data gives what
   * its formula would, and rough data a straight line, which magnifies no noise.
   */
  private static double continued(Knots knots, DoubleUnaryOperator inside, double place) {
    double end = place < knots.first() ? knots.first() : knots.last();
    double[] terms =
        Vectors.of(
            HIGHEST_DEGREE + 3,
            k ->
                inside.applyAsDouble(
                    Math.max(knots.first(), Math.min(knots.last(), end + k * (end - place)))));
    // Newton's differences, which add up to the polynomial's value.
    for (int order = 1; order < terms.length; order++) {
      for (int k = terms.length - 1; k >= order; k--) {
        terms[k] = terms[k - 1] - terms[k];
      }
    }
    int degree =
        Collections.min(
            IntStream.rangeClosed(1, HIGHEST_DEGREE).boxed().toList(),
            Comparator.comparingDouble(
                n -> (n == 1 ? 1 : CLEARLY) * (Math.abs(terms[n + 1]) + Math.abs(terms[n + 2]))));
    return Arrays.stream(terms, 0, degree + 1).sum();
  }
}
