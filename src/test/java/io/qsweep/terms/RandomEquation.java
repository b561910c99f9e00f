package io.qsweep.terms;

import static org.assertj.core.api.Assertions.catchThrowable;

import io.qsweep.Grids;
import io.qsweep.equation.Boundary;
import io.qsweep.equation.Domain;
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
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A random system on [0, 1], or in a plane on [0, 1] × [1, 3], both as text and as plain arithmetic
 * with ghost points. Walls are listed by direction.
 */
public final class RandomEquation {
  /** What a system may have besides products and differences of its fields. */
  public enum Extra {
    /**
     * Between walls: functions of the place under differences, data that is not zero, and slopes
     * that read their field.
     */
    WALL_DATA,
    /** Such slopes alone. */
    READING,
    /** Functions and quotients of fields, in slopes too, which the arithmetic never truncates. */
    FUNCTIONS
  }

  private interface Value {
    double at(double[][] u, int i, int j, double t);
  }

  private interface OfPlace {
    double at(double x, double y, double t);
  }

  /** The term c times the first difference of w, along x or y. */
  private record Slope(int inY, Value c, Value w) {}

  private record Part(String text, Value value, List<Slope> slopes) {
    Part(String text, Value value) {
      this(text, value, List.of());
    }

    List<Slope> along(int inY) {
      return slopes.stream().filter(slope -> slope.inY == inY).toList();
    }
  }

  private static final double[][] STENCILS = {
    {-0.5, 0, 0.5}, {1, -2, 1}, {-0.5, 1, 0, -1, 0.5}, {1, -4, 6, -4, 1}
  };

  private final List<Part> rhs = new ArrayList<>();
  private final Random random;
  private final List<List<Walls>> walls;

  /** Those that a function in a product is fitted to. */
  private final List<Walls> ofProducts;

  private final boolean walled;
  private final boolean plane;
  private final int side;
  private final @Nullable Integer modes;
  private final Set<Extra> extras;

  /**
   * A bit for each wall whose slope, if it has one, reads the field; and four higher ones for those
   * that take its sine.
   */
  private final int reading;

  /** In a plane, data multiplies the terms, so only some systems have it. */
  private final boolean hasData;

  /**
   * One field for each entry of the walls. With modes, the arithmetic truncates functions of the
   * place.
   */
  public RandomEquation(
      Random random, List<List<Walls>> walls, int side, @Nullable Integer modes, Extra... extras) {
    this.random = random;
    this.walls = walls;
    this.ofProducts =
        walls.get(0).stream().map(each -> each == Walls.PERIODIC ? each : Walls.SLOPES).toList();
    this.walled = ofProducts.contains(Walls.SLOPES);
    this.plane = ofProducts.size() == 2;
    this.side = side;
    this.modes = modes;
    this.extras = Set.of(extras);
    for (List<Walls> own : walls) {
      Part first = product(2);
      if (walled && random.nextInt(3) == 0) {
        first = times(first, functionOfPlace(ofProducts));
      }
      rhs.add(sum(first, random.nextBoolean() ? product(1) : functionOfPlace(own)));
    }
    // The text is as random as a draw.
    Random ofWalls = new Random(rhs.get(0).text().hashCode() * 0x9E3779B97F4A7C15L);
    boolean reads = this.extras.contains(Extra.WALL_DATA) || this.extras.contains(Extra.READING);
    hasData = this.extras.contains(Extra.WALL_DATA) && (!plane || ofWalls.nextInt(3) == 0);
    reading =
        reads && ofWalls.nextInt(plane ? 3 : 2) == 0
            ? ofWalls.nextInt(
                this.extras.contains(Extra.FUNCTIONS) && ofWalls.nextBoolean() ? 256 : 16)
            : 0;
  }

  /** Every kind of wall, and a ring, in each direction. */
  public static Stream<List<Walls>> planes() {
    return Stream.of(
        List.of(Walls.PERIODIC, Walls.PERIODIC),
        List.of(Walls.PERIODIC, Walls.VALUES),
        List.of(Walls.SLOPE_AND_VALUE, Walls.PERIODIC),
        List.of(Walls.VALUES, Walls.SLOPES),
        List.of(Walls.SLOPES, Walls.VALUE_AND_SLOPE),
        List.of(Walls.VALUE_AND_SLOPE, Walls.SLOPE_AND_VALUE));
  }

  public static Stream<List<Walls>> linesAndPlanes() {
    return Stream.concat(Arrays.stream(Walls.values()).map(List::of), planes());
  }

  /** The given walls for the first field, and perhaps a second field with any on the same grid. */
  public static List<List<Walls>> oneOrTwo(List<Walls> first, Random random) {
    List<Walls> second =
        first.stream()
            .map(
                each ->
                    each == Walls.PERIODIC
                        ? each
                        : List.of(Walls.values()).get(1 + random.nextInt(4)))
            .toList();
    return random.nextBoolean() ? List.of(first) : List.of(first, second);
  }

  public Equation equation() {
    return equation(false);
  }

  /** The same, but that the last field has the constraint {@link #constraint}. */
  public Equation constrained() {
    return equation(true);
  }

  /** A large multiple of the last field plus its right-hand side, so that it can be solved. */
  public double[] constraint(double[][] u, double t) {
    double[] negated = Grids.plus(rhs(u.length - 1, u, t), 256, u[u.length - 1]);
    return Arrays.stream(negated).map(value -> -value).toArray();
  }

  private Equation equation(boolean constrained) {
    List<FieldDefinition> definitions = new ArrayList<>();
    for (int field = 0; field < rhs.size(); field++) {
      Boundary boundary =
          new Boundary(
              wall(field, 0, true),
              wall(field, 0, false),
              wall(field, 1, true),
              wall(field, 1, false));
      String initial = "sin(7*x + " + field + (plane ? " - 2*y" : "") + ")/2 + x^2/3";
      boolean bound = constrained && field == rhs.size() - 1;
      String text = (bound ? "-256*f" + field + " = " : "") + rhs.get(field).text();
      definitions.add(
          new FieldDefinition("f" + field, text, initial, null, boundary, false, bound));
    }
    return Equation.of(
        "random", Map.of(), plane ? new Domain("0", "1", "1", "3") : Domain.UNIT, definitions);
  }

  public boolean isPastALimit() {
    Throwable refusal = catchThrowable(this::equation);
    return refusal != null && refusal.getMessage().contains(" terms");
  }

  /** A field's right-hand side on the grid. */
  public double[] rhs(int field, double[][] u, double t) {
    return onGrid(rhs.get(field).value(), u, t);
  }

  private double[] onGrid(Value value, double[][] u, double t) {
    double[] values = new double[plane ? side * side : side];
    Arrays.setAll(values, k -> value.at(u, k % side, k / side, t));
    return values;
  }

  private boolean hasWalls(int direction) {
    return direction < ofProducts.size() && ofProducts.get(direction) != Walls.PERIODIC;
  }

  private boolean reads(int field, int direction, boolean low, int first) {
    return !holdsValue(field, direction, low)
        && (reading >> (first + 2 * direction + (low ? 0 : 1)) & 1) == 1;
  }

  private @Nullable Wall wall(int field, int direction, boolean low) {
    String along = !plane ? "0" : direction == 0 ? "y" : "x";
    String data =
        !hasData ? "0" : (low ? "0.4 - sin(3*t)" : "t*t - 0.3") + " + sin(2*%s)/3".formatted(along);
    if (hasWalls(direction) && reads(field, direction, low, 0)) {
      data +=
          " + (%s + cos(%s))/2*%s(f%d)"
              .formatted(
                  low ? "t" : "-1.5", along, reads(field, direction, low, 4) ? "sin" : "", field);
    }
    return hasWalls(direction)
        ? new Wall(holdsValue(field, direction, low) ? Wall.Kind.VALUE : Wall.Kind.SLOPE, data)
        : null;
  }

  private boolean holdsValue(int field, int direction, boolean low) {
    Walls own = walls.get(field).get(direction);
    return own == Walls.VALUES || own == (low ? Walls.VALUE_AND_SLOPE : Walls.SLOPE_AND_VALUE);
  }

  /** By the manual's rule for ghost points. */
  private double continued(
      int field, int direction, IntToDoubleFunction u, int point, int row, double t) {
    if (!hasWalls(direction) || (point >= 0 && point < side)) {
      return u.applyAsDouble(Math.floorMod(point, side));
    }
    boolean low = point < 0;
    int k = low ? -1 - point : point - side;
    double along = !plane ? 0 : direction == 0 ? 1 + 2 * fraction(1, row) : fraction(0, row);
    double given =
        !hasData ? 0 : (low ? 0.4 - Math.sin(3 * t) : t * t - 0.3) + Math.sin(2 * along) / 3;
    double spacing = (1.0 + direction) / side;
    double data = given;
    double first = u.applyAsDouble(low ? 0 : side - 1);
    for (int i = 0; reads(field, direction, low, 0) && i < 40; i++) {
      double atWall = first + (low ? -1 : 1) * spacing / 2 * data;
      data =
          given
              + ((low ? t : -1.5) + Math.cos(along))
                  / 2
                  * (reads(field, direction, low, 4) ? Math.sin(atWall) : atWall);
    }
    double mirror = continued(field, direction, u, low ? k : side - 1 - k, row, t);
    return holdsValue(field, direction, low)
        ? 2 * data - mirror
        : mirror + (low ? -1 : 1) * (2 * k + 1) * data * spacing;
  }

  private Part product(int depth) {
    if (depth == 0) {
      int field = random.nextInt(walls.size());
      return new Part(
          "f" + field,
          (u, i, j, t) ->
              continued(
                  field,
                  1,
                  row -> continued(field, 0, at -> u[field][at + row * side], i, row, t),
                  j,
                  i,
                  t));
    }
    Part a =
        extras.contains(Extra.FUNCTIONS) && random.nextInt(3) == 0
            ? functionOf(product(depth - 1))
            : product(depth - 1);
    Part b = random.nextBoolean() ? product(0) : coefficient();
    return switch (random.nextInt(4)) {
      case 0 -> difference(a);
      case 1 -> times(difference(a), b);
      // A flux's coefficient is truncated as a whole, and this arithmetic does that to each factor.
      case 2 ->
          difference(
              times(
                  a,
                  modes != null && !a.slopes().isEmpty() && a.text().contains("*x")
                      ? product(0)
                      : b));
      default -> times(sum(a, b), product(0));
    };
  }

  /** Between walls, what is truncated is a difference of a function, which has no plain oracle. */
  private Part coefficient() {
    return switch (random.nextInt(!walled || extras.contains(Extra.WALL_DATA) ? 4 : 2)) {
      case 0 -> new Part("(-0.7)", (u, i, j, t) -> -0.7);
      case 1 -> new Part("(1 + t)", (u, i, j, t) -> 1 + t);
      default -> functionOfPlace(ofProducts);
    };
  }

  private Part functionOfPlace(List<Walls> loadedIn) {
    if (random.nextBoolean()) {
      return function(
          "exp(sin(2*pi*x + 1))", (x, y, t) -> Math.exp(Math.sin(2 * Math.PI * x + 1)), loadedIn);
    }
    return plane
        ? function("cos(3*x*y - 9*t)", (x, y, t) -> Math.cos(3 * x * y - 9 * t), loadedIn)
        : function("cos(5*x - 9*t)", (x, y, t) -> Math.cos(5 * x - 9 * t), loadedIn);
  }

  private Part function(String text, OfPlace function, List<Walls> loadedIn) {
    Value whole = (u, i, j, t) -> function.at(fraction(0, i), 1 + 2 * fraction(1, j), t);
    if (modes == null) {
      return new Part(text, whole);
    }
    Map<Double, double[]> truncated = new HashMap<>();
    Function<Double, double[]> truncate =
        t ->
            Grids.alongEach(
                onGrid(whole, null, t),
                loadedIn,
                (line, own) ->
                    own == Walls.PERIODIC
                        ? Grids.decode(Grids.encode(line, modes), side)
                        : Grids.fit(line, modes, own));
    return new Part(
        text,
        (u, i, j, t) ->
            truncated
                .computeIfAbsent(t, truncate)[
                Math.floorMod(i, side) + side * Math.floorMod(j, side)]);
  }

  private double fraction(int direction, int index) {
    return (hasWalls(direction) ? index + 0.5 : Math.floorMod(index, side)) / side;
  }

  private Part functionOf(Part a) {
    boolean sine = random.nextBoolean();
    Value divisor = (u, i, j, t) -> 1 / (2 + Math.cos(a.value().at(u, i, j, t)));
    return new Part(
        (sine ? "sin(%s)" : "(%s/(2 + cos(%1$s)))").formatted(a.text()),
        (u, i, j, t) -> {
          double value = a.value().at(u, i, j, t);
          return sine ? Math.sin(value) : value / (2 + Math.cos(value));
        },
        sine ? List.of() : scaled(a.slopes(), divisor).toList());
  }

  /** In a plane, one in three is mixed. */
  private Part difference(Part a) {
    return switch (plane ? random.nextInt(3) : 0) {
      case 0 -> difference(a, 1, 0, 1 + random.nextInt(4));
      case 1 -> difference(a, 0, 1, 1 + random.nextInt(4));
      default -> difference(difference(a, 0, 1, 1 + random.nextInt(2)), 1, 0, 1);
    };
  }

  /** Two in three of those of fourth order make way for one-sided ones. */
  private Part difference(Part a, int inX, int inY, int order) {
    int lean = Math.floorMod(a.text().hashCode() + inY, 3) - 1;
    if (order == 4 && lean != 0) {
      return oneSided(a, inY, lean);
    }
    double[] weights = STENCILS[order - 1];
    int reach = weights.length / 2;
    List<Slope> fluxes = order == 1 ? a.along(inY) : List.of();
    // The factor keeps each term near 1, so that none can hide in another's rounding.
    return new Part(
        "(d%s(%s)/%d^%d)"
            .formatted(
                "x".repeat(inX * order) + "y".repeat(inY * order), a.text(), side >> inY, order),
        (u, i, j, t) ->
            IntStream.rangeClosed(-reach, reach)
                    .mapToDouble(
                        k -> weights[k + reach] * a.value().at(u, i + inX * k, j + inY * k, t))
                    .sum()
                + fluxes.stream().mapToDouble(flux -> toFaces(flux, u, i, j, t)).sum(),
        order == 1 && fluxes.isEmpty()
            ? List.of(new Slope(inY, (u, i, j, t) -> 1, a.value()))
            : List.of());
  }

  private Part oneSided(Part a, int inY, int lean) {
    return new Part(
        "(d%s_%s(%s)/%d)"
            .formatted(
                inY == 0 ? "x" : "y", lean > 0 ? "forward" : "backward", a.text(), side >> inY),
        (u, i, j, t) ->
            lean
                * (a.value().at(u, i + (1 - inY) * lean, j + inY * lean, t)
                    - a.value().at(u, i, j, t)));
  }

  /** What differencing a flux across the faces adds to differencing it between the neighbours. */
  private static double toFaces(Slope flux, double[][] u, int i, int j, double t) {
    IntToDoubleFunction c = k -> flux.c.at(u, i + (1 - flux.inY) * k, j + flux.inY * k, t);
    IntToDoubleFunction w = k -> flux.w.at(u, i + (1 - flux.inY) * k, j + flux.inY * k, t);
    double sum = 0;
    for (int k : List.of(-1, 1)) {
      sum +=
          (c.applyAsDouble(0) + c.applyAsDouble(k)) / 2 * (w.applyAsDouble(k) - w.applyAsDouble(0));
      sum -= c.applyAsDouble(k) * (w.applyAsDouble(2 * k) - w.applyAsDouble(0)) / 4;
    }
    return sum;
  }

  private static Stream<Slope> scaled(List<Slope> slopes, Value by) {
    return slopes.stream()
        .map(
            slope ->
                new Slope(
                    slope.inY,
                    (u, i, j, t) -> slope.c.at(u, i, j, t) * by.at(u, i, j, t),
                    slope.w));
  }

  private static Part sum(Part a, Part b) {
    return new Part(
        "(" + a.text() + " - " + b.text() + ")",
        (u, i, j, t) -> a.value().at(u, i, j, t) - b.value().at(u, i, j, t),
        Stream.concat(a.slopes().stream(), scaled(b.slopes(), (u, i, j, t) -> -1)).toList());
  }

  /** The second has no slope. */
  private static Part times(Part a, Part b) {
    return new Part(
        "(" + a.text() + "*" + b.text() + ")",
        (u, i, j, t) -> a.value().at(u, i, j, t) * b.value().at(u, i, j, t),
        scaled(a.slopes(), b.value()).toList());
  }
}
