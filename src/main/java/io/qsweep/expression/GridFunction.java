package io.qsweep.expression;

import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * An expression at one time, evaluated point by point. Past a wall, the place continues and the
 * fields take their ghost values.
 */
public final class GridFunction {
  /** The fields that an expression reads, at point i of x and j of y. On a line j is 0. */
  public interface Fields {
    double at(int field, int i, int j);

    /** How that value changes as what the states hold moves this way. */
    default double slope(int field, int i, int j, Fields moved) {
      return moved.at(field, i, j);
    }

    /** Whether a field's values follow from what is held of another, or of itself. */
    default boolean reads(int field, int held) {
      return field == held;
    }
  }

  /** What a slope is taken along: how far it moves the fields, and each reduction. */
  private record Moved(Fields fields, ToDoubleFunction<Expression> reductions) {}

  private interface OnGrid {
    double at(int i, int j);
  }

  public static final Fields NONE = (field, i, j) -> Double.NaN;
  public static final Fields ZERO = (field, i, j) -> 0;

  private final Space space;
  private final Expression expression;
  private final Counts shift;
  private final Fields fields;
  private final IdentityHashMap<Expression, Double> reduced = new IdentityHashMap<>();

  /** Takes a {@link Expression#bound} expression under shifts and differences. */
  public GridFunction(Space space, Expression bound, Stencil stencil, Fields fields) {
    this.space = space;
    Expression differenced = bound;
    for (Direction along : space.directions()) {
      int order = stencil.orders().along(along);
      differenced =
          order == 0 ? differenced : new Expression.Derivative(along, order, differenced, 0);
    }
    this.expression = differenced;
    this.shift = stencil.shift();
    this.fields = fields;
  }

  public double at(int point) {
    return value(expression, point);
  }

  /** At point i of x and j of y, either of which may be past a wall. */
  public double at(int i, int j) {
    return value(expression, i + shift.x(), j + shift.y());
  }

  private double value(Expression whole, int point) {
    int i = space.index(point, Direction.X) + shift.x();
    return value(whole, i, space.index(point, Direction.Y) + shift.y());
  }

  public double[] values() {
    double[] values = new double[space.points()];
    Expression quick = space.isPlane() ? tabulated(expression) : expression;
    Arrays.setAll(values, point -> value(quick, point));
    return values;
  }

  /** The same, with each part that reads one coordinate and nothing else worked out once a line. */
  private Expression tabulated(Expression part) {
    if (part instanceof Expression.Constant || part instanceof Expression.Field) {
      return part;
    }
    if (part instanceof Expression.Reduction) {
      return new Expression.Constant(value(part, 0, 0));
    }
    for (Direction along : space.directions()) {
      if (part.isPointwise() && !part.contains(new Expression.Coordinate(along.other())::equals)) {
        int reach = reach(along);
        double[] values =
            Vectors.of(space.side() + 2 * reach, k -> value(part, k - reach, k - reach));
        return new Expression.Tabulated(along, -reach, values);
      }
    }
    return part.mapArguments(this::tabulated);
  }

  /** The offsets at which a value may read a field. */
  public List<Counts> offsets() {
    return Counts.of(space.directions(), this::reach).within();
  }

  private int reach(Direction along) {
    return Math.abs(shift.along(along))
        + expression.nested(each -> each.direction() == along ? (each.order() + 1) / 2 : 0);
  }

  public boolean reads(int field) {
    return expression.contains(
        part -> part instanceof Expression.Field read && fields.reads(read.index(), field));
  }

  /** How the value at a point changes with a field some points on; 0 where it has no derivative. */
  public double slope(int point, int field, Counts offset) {
    int i = space.index(point, Direction.X);
    int j = space.index(point, Direction.Y);
    return slope(
        i, j, (read, x, y) -> read == field && x == i + offset.x() && y == j + offset.y() ? 1 : 0);
  }

  /** The same at any point, as the fields move this way and the integrals do not. */
  public double slope(int i, int j, Fields direction) {
    return slope(i, j, new Moved(direction, integral -> 0));
  }

  /** The integrals in it, but for those inside another. */
  public List<Expression.Reduction> integrals() {
    return expression.reductions();
  }

  /** How its values change with one of those. */
  @SuppressWarnings("ReferenceEquality") // Each place in the expression is one of its own.
  public double[] slopes(Expression.Reduction integral) {
    return slopes(new Moved(ZERO, each -> each == integral ? 1 : 0));
  }

  /** How one of those changes as the fields move this way. */
  public double tangent(Expression.Reduction integral, Fields direction) {
    return space.cell() * Arrays.stream(inside(integral).tangent(direction)).sum();
  }

  /** How its values do. */
  public double[] tangent(Fields direction) {
    IdentityHashMap<Expression, Double> moved = new IdentityHashMap<>();
    integrals().forEach(integral -> moved.put(integral, tangent(integral, direction)));
    return slopes(new Moved(direction, integral -> moved.getOrDefault(integral, 0.0)));
  }

  private double[] slopes(Moved moved) {
    return Vectors.of(
        space.points(),
        point -> slope(space.index(point, Direction.X), space.index(point, Direction.Y), moved));
  }

  private double slope(int i, int j, Moved moved) {
    double slope = slope(expression, i + shift.x(), j + shift.y(), moved);
    return Double.isFinite(slope) ? slope : 0;
  }

  private GridFunction inside(Expression.Reduction reduction) {
    return new GridFunction(space, reduction.argument(), Stencil.NONE, fields);
  }

  private double reduce(Expression.Reduction reduction) {
    if (reduction.place().isEmpty()) {
      return space.cell() * Arrays.stream(inside(reduction).values()).sum();
    }
    List<Double> place =
        space.each(along -> space.line(along).indexOf(value(along.in(reduction.place()), 0, 0)));
    GridFunction function = inside(reduction);
    IntToDoubleFunction row =
        j -> between(i -> function.value(reduction.argument(), i, j), place.get(0));
    return between(row, space.isPlane() ? place.get(1) : 0);
  }

  private static double between(IntToDoubleFunction values, double index) {
    int below = (int) Math.floor(index);
    double share = index - below;
    double own = values.applyAsDouble(below);
    return share == 0 ? own : (1 - share) * own + share * values.applyAsDouble(below + 1);
  }

  private double value(Expression part, int i, int j) {
    if (part instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (part instanceof Expression.Apply apply) {
      return apply.apply(argument(apply, 0, i, j), argument(apply, 1, i, j));
    }
    if (part instanceof Expression.Tabulated table) {
      return table.values()[(table.direction() == Direction.X ? i : j) - table.first()];
    }
    if (part instanceof Expression.Field field) {
      return fields.at(field.index(), i, j);
    }
    if (part instanceof Expression.Derivative derivative) {
      return difference(derivative, (x, y) -> value(derivative.argument(), x, y), i, j);
    }
    if (part instanceof Expression.Reduction reduction) {
      return reduced.computeIfAbsent(part, unused -> reduce(reduction));
    }
    Direction along = ((Expression.Coordinate) part).direction();
    Line line = space.line(along);
    int index = along == Direction.X ? i : j;
    return line.at(line.walled() ? index : Math.floorMod(index, line.points()));
  }

  private double argument(Expression.Apply apply, int place, int i, int j) {
    return place < apply.arguments().size() ? value(apply.arguments().get(place), i, j) : 0;
  }

  private double slope(Expression part, int i, int j, Moved moved) {
    if (part instanceof Expression.Derivative derivative) {
      return difference(derivative, (x, y) -> slope(derivative.argument(), x, y, moved), i, j);
    }
    if (part instanceof Expression.Field field) {
      return fields.slope(field.index(), i, j, moved.fields);
    }
    if (!(part instanceof Expression.Apply apply)) {
      return part instanceof Expression.Reduction ? moved.reductions.applyAsDouble(part) : 0;
    }
    double sum = 0;
    for (int place = 0; place < apply.arguments().size(); place++) {
      double inner = slope(apply.arguments().get(place), i, j, moved);
      if (inner != 0) {
        sum += inner * apply.slope(place, argument(apply, 0, i, j), argument(apply, 1, i, j));
      }
    }
    return sum;
  }

  private double difference(Expression.Derivative derivative, OnGrid function, int i, int j) {
    double density = space.line(derivative.direction()).density();
    boolean inX = derivative.direction() == Direction.X;
    IntToDoubleFunction along = inX ? at -> function.at(at, j) : at -> function.at(i, at);
    int index = inX ? i : j;
    int lean = derivative.lean();
    return lean == 0
        ? difference(derivative.order(), density, along, index)
        : lean * density * (along.applyAsDouble(index + lean) - along.applyAsDouble(index));
  }

  private static double difference(
      int order, double density, IntToDoubleFunction function, int index) {
    if (order == 0) {
      return function.applyAsDouble(index);
    }
    int left = order - (order % 2 == 1 ? 1 : 2);
    double ahead = difference(left, density, function, index + 1);
    double behind = difference(left, density, function, index - 1);
    if (order % 2 == 1) {
      return density / 2 * (ahead - behind);
    }
    double here = difference(left, density, function, index);
    return density * density * ((ahead - here) - (here - behind));
  }
}
