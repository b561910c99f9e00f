package io.qsweep.cost;

import static org.assertj.core.api.Assertions.catchThrowable;

import io.qsweep.Grids;
import io.qsweep.equation.Boundary;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.equation.Wall;
import io.qsweep.space.Walls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A random system on [0, 1], both as text and as plain arithmetic with ghost points. */
public final class RandomEquation {
  /** What a system may have besides products and differences of its fields. */
  public enum Extra {
    /** Between walls: data that is not zero, and functions of x under differences. */
    WALL_DATA,
    /** Functions and quotients of fields, which the arithmetic never truncates. */
    FUNCTIONS
  }

  private interface Value {
    double at(double[][] u, int point, double t);
  }

  private record Part(String text, Value value) {}

  private static final double[][] STENCILS = {
    {-0.5, 0, 0.5}, {1, -2, 1}, {-0.5, 1, 0, -1, 0.5}, {1, -4, 6, -4, 1}
  };

  private final List<Part> rhs = new ArrayList<>();
  private final Random random;
  private final List<Walls> walls;
  private final boolean walled;
  private final int points;
  private final @Nullable Integer modes;
  private final Set<Extra> extras;

  /** One field for each of the walls. With modes, the arithmetic truncates functions of x. */
  public RandomEquation(
      Random random, List<Walls> walls, int points, @Nullable Integer modes, Extra... extras) {
    this.random = random;
    this.walls = walls;
    this.walled = walls.get(0) != Walls.PERIODIC;
    this.points = points;
    this.modes = modes;
    this.extras = Set.of(extras);
    for (Walls own : walls) {
      Part first = product(2);
      if (walled && random.nextInt(3) == 0) {
        first = times(first, functionOfX(Walls.SLOPES));
      }
      rhs.add(sum(first, random.nextBoolean() ? product(1) : functionOfX(own)));
    }
  }

  /** The given walls for the first field, and perhaps a second field with any on the same grid. */
  public static List<Walls> oneOrTwo(Walls first, Random random) {
    Walls second =
        first == Walls.PERIODIC ? first : List.of(Walls.values()).get(1 + random.nextInt(4));
    return random.nextBoolean() ? List.of(first) : List.of(first, second);
  }

  public Equation equation() {
    List<FieldDefinition> definitions = new ArrayList<>();
    for (int field = 0; field < rhs.size(); field++) {
      Boundary boundary = walled ? new Boundary(wall(field, true), wall(field, false)) : null;
      String initial = "sin(7*x + " + field + ")/2 + x^2/3";
      definitions.add(
          new FieldDefinition("f" + field, rhs.get(field).text(), initial, null, boundary));
    }
    return Equation.of("random", Map.of(), definitions);
  }

  public boolean isPastALimit() {
    Throwable refusal = catchThrowable(this::equation);
    return refusal != null && refusal.getMessage().contains(" terms");
  }

  /** A field's right-hand side on the grid. */
  public double[] rhs(int field, double[][] u, double t) {
    double[] values = new double[points];
    Arrays.setAll(values, i -> rhs.get(field).value().at(u, i, t));
    return values;
  }

  private Wall wall(int field, boolean left) {
    String data = left ? "0.4 - sin(3*t)" : "t*t - 0.3";
    return new Wall(
        holdsValue(field, left) ? Wall.Kind.VALUE : Wall.Kind.SLOPE,
        extras.contains(Extra.WALL_DATA) ? data : "0");
  }

  private boolean holdsValue(int field, boolean left) {
    return walls.get(field) == Walls.VALUES
        || walls.get(field) == (left ? Walls.VALUE_AND_SLOPE : Walls.SLOPE_AND_VALUE);
  }

  /** By the manual's rule for ghost points. */
  private double field(int field, double[] u, int point, double t) {
    if (!walled || (point >= 0 && point < points)) {
      return u[Math.floorMod(point, points)];
    }
    boolean left = point < 0;
    int k = left ? -1 - point : point - points;
    double data =
        !extras.contains(Extra.WALL_DATA) ? 0 : left ? 0.4 - Math.sin(3 * t) : t * t - 0.3;
    double mirror = u[left ? k : points - 1 - k];
    return holdsValue(field, left)
        ? 2 * data - mirror
        : mirror + (left ? -1 : 1) * (2 * k + 1) * data / points;
  }

  private Part product(int depth) {
    if (depth == 0) {
      int field = random.nextInt(walls.size());
      return new Part("f" + field, (u, i, t) -> field(field, u[field], i, t));
    }
    Part a =
        extras.contains(Extra.FUNCTIONS) && random.nextInt(3) == 0
            ? functionOf(product(depth - 1))
            : product(depth - 1);
    Part b = random.nextBoolean() ? product(0) : coefficient();
    return switch (random.nextInt(4)) {
      case 0 -> difference(a);
      case 1 -> times(difference(a), b);
      case 2 -> difference(times(a, b));
      default -> times(sum(a, b), product(0));
    };
  }

  /** Between walls, what is truncated is a difference of a function, which has no plain oracle. */
  private Part coefficient() {
    return switch (random.nextInt(!walled || extras.contains(Extra.WALL_DATA) ? 4 : 2)) {
      case 0 -> new Part("(-0.7)", (u, i, t) -> -0.7);
      case 1 -> new Part("(1 + t)", (u, i, t) -> 1 + t);
      default -> functionOfX(walled ? Walls.SLOPES : Walls.PERIODIC);
    };
  }

  private Part functionOfX(Walls loadedIn) {
    return random.nextBoolean()
        ? function(
            "exp(sin(2*pi*x + 1))", (x, t) -> Math.exp(Math.sin(2 * Math.PI * x + 1)), loadedIn)
        : function("cos(5*x - 9*t)", (x, t) -> Math.cos(5 * x - 9 * t), loadedIn);
  }

  private Part function(String text, DoubleBinaryOperator function, Walls loadedIn) {
    Value whole =
        (u, i, t) ->
            function.applyAsDouble((walled ? i + 0.5 : Math.floorMod(i, points)) / points, t);
    if (modes == null) {
      return new Part(text, whole);
    }
    Map<Double, double[]> truncated = new HashMap<>();
    Function<Double, double[]> truncate =
        t -> {
          double[] values = new double[points];
          Arrays.setAll(values, i -> whole.at(null, i, t));
          return walled
              ? Grids.fit(values, modes, loadedIn)
              : Grids.decode(Grids.encode(values, modes), points);
        };
    return new Part(
        text, (u, i, t) -> truncated.computeIfAbsent(t, truncate)[Math.floorMod(i, points)]);
  }

  private Part functionOf(Part a) {
    boolean sine = random.nextBoolean();
    return new Part(
        (sine ? "sin(%s)" : "(%s/(2 + cos(%1$s)))").formatted(a.text()),
        (u, i, t) -> {
          double value = a.value().at(u, i, t);
          return sine ? Math.sin(value) : value / (2 + Math.cos(value));
        });
  }

  private Part difference(Part a) {
    int order = 1 + random.nextInt(4);
    double[] weights = STENCILS[order - 1];
    // The factor keeps each term near 1, so that none can hide in another's rounding.
    return new Part(
        "(d" + "x".repeat(order) + "(" + a.text() + ")/" + points + "^" + order + ")",
        (u, i, t) ->
            IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * a.value().at(u, i + k - weights.length / 2, t))
                .sum());
  }

  private static Part sum(Part a, Part b) {
    return new Part(
        "(" + a.text() + " - " + b.text() + ")",
        (u, i, t) -> a.value().at(u, i, t) - b.value().at(u, i, t));
  }

  private static Part times(Part a, Part b) {
    return new Part(
        "(" + a.text() + "*" + b.text() + ")",
        (u, i, t) -> a.value().at(u, i, t) * b.value().at(u, i, t));
  }
}
