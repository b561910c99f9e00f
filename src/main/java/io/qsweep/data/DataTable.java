package io.qsweep.data;

import io.qsweep.input.Digests;
import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.linalg.Vectors;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Values at some places on a line, or on a lattice in a plane, and the function that is linear
 * between them. Immutable.
 */
public final class DataTable {
  public static final int MAX_ROWS = 2_000_000;

  final List<Knots> knots;

  /** The first argument runs fastest. */
  private final double[] values;

  private final String id;

  /** For messages, by argument: where the rows with its least and its greatest place came from. */
  private final List<String> origins;

  private DataTable(List<Knots> knots, double[] values, List<String> origins) {
    this.knots = knots;
    this.values = values;
    this.origins = origins;
    id = Digests.of(toBytes());
  }

  /**
   * From the columns x and value, or x, y and value, with the rows in any order.
   *
   * @throws InvalidInputException unless the numbers are finite, and give each place of a lattice
   *     one value
   */
  public static DataTable of(double[]... columns) {
    return of(columns, row -> "row " + (row + 1));
  }

  /** {@code where} names a row. */
  static DataTable of(double[][] columns, IntFunction<String> where) {
    requireShape(columns, where);
    double[] given = columns[columns.length - 1];
    // Adding 0 turns -0.0 into 0.0, so that both make one place and one id.
    List<double[]> places =
        Arrays.stream(columns, 0, columns.length - 1)
            .map(column -> Vectors.of(column.length, row -> column[row] + 0.0))
            .toList();
    List<Knots> knots = places.stream().map(Knots::among).toList();
    long size = knots.stream().mapToLong(each -> each.places.length).reduce(1, Math::multiplyExact);
    if (knots.stream().anyMatch(each -> each.places.length < 2) || size > 2L * given.length) {
      throw new InvalidInputException(
          knots.size() == 1
              ? "it has values at one place only. Give it at least two rows."
              : "its %s values of x and %s of y make no lattice with its %s rows. Give at least two of each, and a row for every pair."
                  .formatted(knots.get(0).places.length, knots.get(1).places.length, given.length));
    }
    int[] rows = rowsOnLattice(places, knots, given, (int) size, where);
    List<String> origins = new ArrayList<>();
    for (int end :
        List.of(knots.get(0).places.length - 1, rows.length - 1).subList(0, knots.size())) {
      origins.add(" (%s and %s)".formatted(where.apply(rows[0]), where.apply(rows[end])));
    }
    return new DataTable(knots, Vectors.of(rows.length, at -> given[rows[at]] + 0.0), origins);
  }

  private static void requireShape(double[][] columns, IntFunction<String> where) {
    if (columns.length < 2
        || columns.length > 3
        || Arrays.stream(columns).anyMatch(column -> column.length != columns[0].length)
        || columns[0].length > MAX_ROWS) {
      throw new InvalidInputException(
          "data is the columns x and value, or x, y and value, of one length up to %s. Correct them."
              .formatted(MAX_ROWS));
    }
    for (double[] column : columns) {
      for (int row = 0; row < column.length; row++) {
        if (!Double.isFinite(column[row])) {
          throw new InvalidInputException(
              where.apply(row) + ": a number is not finite. Correct it, or drop the row.");
        }
      }
    }
  }

  /** For each point of the lattice, a row that has its value. */
  private static int[] rowsOnLattice(
      List<double[]> places,
      List<Knots> knots,
      double[] given,
      int size,
      IntFunction<String> where) {
    int width = knots.get(0).places.length;
    int[] rows = new int[size];
    Arrays.fill(rows, -1);
    for (int row = 0, i = -1, j = 0; row < given.length; row++) {
      i = knots.get(0).indexOf(places.get(0)[row], i + 1);
      j = knots.size() == 1 ? 0 : knots.get(1).indexOf(places.get(1)[row], j);
      int earlier = rows[i + j * width];
      if (earlier >= 0 && given[earlier] != given[row]) {
        throw new InvalidInputException(
            "%s: %s has another value on %s. Keep one; for a jump, take two places that are close."
                .formatted(where.apply(row), place(knots, i + j * width), where.apply(earlier)));
      }
      rows[i + j * width] = row;
    }
    for (int at = 0; at < size; at++) {
      if (rows[at] < 0) {
        throw new InvalidInputException(
            "it has no row for "
                + place(knots, at)
                + ". Give one for every pair of its x and its y.");
      }
    }
    return rows;
  }

  private static String place(List<Knots> knots, int at) {
    double[] inX = knots.get(0).places;
    return "x = "
        + Numbers.format(inX[at % inX.length])
        + (knots.size() == 1
            ? ""
            : ", y = " + Numbers.format(knots.get(1).places[at / inX.length]));
  }

  /** How many arguments it takes: 1 or 2. */
  public int arity() {
    return knots.size();
  }

  public int rows() {
    return values.length;
  }

  /** A hash of its numbers, whatever their spelling and the order of the rows. */
  public String id() {
    return id;
  }

  /** Each argument's number of places, then those places, then the values, all as doubles. */
  public byte[] toBytes() {
    int places = knots.stream().mapToInt(each -> each.places.length).sum();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (2 + places + values.length));
    DoubleBuffer numbers = bytes.asDoubleBuffer();
    numbers.put(knots.get(0).places.length).put(places - knots.get(0).places.length);
    knots.forEach(each -> numbers.put(each.places));
    numbers.put(values);
    return bytes.array();
  }

  /** The inverse of {@link #toBytes}. */
  public static DataTable fromBytes(byte[] bytes) {
    DoubleBuffer numbers = ByteBuffer.wrap(bytes).asDoubleBuffer();
    List<Knots> knots =
        Stream.of(numbers.get(), numbers.get())
            .filter(count -> count > 0)
            .map(count -> new Knots(new double[count.intValue()]))
            .toList();
    knots.forEach(each -> numbers.get(each.places));
    double[] values = new double[numbers.remaining()];
    numbers.get(values);
    return new DataTable(knots, values, List.of("", ""));
  }

  /** As a file that reads back to the same numbers. */
  public byte[] toCsv() {
    StringBuilder text = new StringBuilder(arity() == 1 ? "x,value\n" : "x,y,value\n");
    double[] inX = knots.get(0).places;
    for (int at = 0; at < values.length; at++) {
      text.append(inX[at % inX.length]).append(',');
      if (arity() == 2) {
        text.append(knots.get(1).places[at / inX.length]).append(',');
      }
      text.append(values[at]).append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** What it covers of an argument, in words. */
  String range(int argument) {
    Knots own = knots.get(argument);
    return "from %s to %s%s"
        .formatted(
            Numbers.rounded(own.first(), 6), Numbers.rounded(own.last(), 6), origins.get(argument));
  }

  double at(double a, double b) {
    int i = knots.get(0).intervalOf(a);
    double share = knots.get(0).share(i, a);
    return across(i, b) * (1 - share) + across(i + 1, b) * share;
  }

  double slope(int argument, double a, double b) {
    Knots own = knots.get(argument);
    int interval = own.intervalOf(argument == 0 ? a : b);
    double from = own.places[interval];
    double to = own.places[interval + 1];
    return (argument == 0 ? at(to, b) - at(from, b) : at(a, to) - at(a, from))
        / own.width(interval);
  }

  /** At place i of the first argument. */
  private double across(int i, double b) {
    if (arity() == 1) {
      return values[i];
    }
    int width = knots.get(0).places.length;
    int j = knots.get(1).intervalOf(b);
    double share = knots.get(1).share(j, b);
    return values[i + j * width] * (1 - share) + values[i + (j + 1) * width] * share;
  }
}
