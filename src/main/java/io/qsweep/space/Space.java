package io.qsweep.space;

import io.qsweep.linalg.Vectors;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A run's grid, from which its basis, differences and norms follow: a line, or the product of two
 * with as many points each. In a plane, point i of x and j of y is number i + j·side.
 */
public record Space(List<Line> lines) {
  public static Space of(Line... lines) {
    return new Space(List.of(lines));
  }

  public static Space unit(int points) {
    return of(Line.unit(points));
  }

  public List<Direction> directions() {
    return Direction.of(lines);
  }

  /** A value for each direction. */
  public <T> List<T> each(Function<Direction, T> value) {
    T ofX = value.apply(Direction.X);
    return isPlane() ? List.of(ofX, value.apply(Direction.Y)) : List.of(ofX);
  }

  public Line line(Direction direction) {
    return direction.in(lines);
  }

  public boolean isPlane() {
    return lines.size() > 1;
  }

  /** Whether any direction has walls. */
  public boolean walled() {
    return lines.get(0).walled() || lines.get(lines.size() - 1).walled();
  }

  /** Only there can a wall's data be other than zero. */
  public boolean isWalledLine() {
    return !isPlane() && walled();
  }

  /** The points in each direction. */
  public int side() {
    return lines.get(0).points();
  }

  /** All the points. */
  public int points() {
    return isPlane() ? side() * side() : side();
  }

  public Space withSide(int count) {
    return new Space(lines.stream().map(line -> line.withPoints(count)).toList());
  }

  /** Its length or area. */
  public double size() {
    return lines.get(0).length() * (isPlane() ? lines.get(1).length() : 1);
  }

  /** That of one cell. */
  public double cell() {
    return size() / points();
  }

  public double leastSpacing() {
    return Math.min(lines.get(0).spacing(), lines.get(lines.size() - 1).spacing());
  }

  /** How far apart the numbers of neighbouring points are. */
  public int stride(Direction direction) {
    return direction == Direction.X ? 1 : side();
  }

  /** A point's index on one of the lines. The side is a power of two. */
  public int index(int point, Direction direction) {
    int side = side();
    return direction == Direction.X
        ? point & (side - 1)
        : point >> Integer.numberOfTrailingZeros(side);
  }

  /** {@link Line#at} on one of the lines. The y of a line's points is 0. */
  public double at(Direction direction, double index) {
    return direction == Direction.X || isPlane() ? line(direction).at(index) : 0;
  }

  /** Where one of the grid's points is. */
  public double place(int point, Direction direction) {
    return at(direction, index(point, direction));
  }

  /** The product, over the lines, of a property to the power of a count. */
  public double power(ToDoubleFunction<Line> property, Counts powers) {
    double product = 1;
    for (Direction direction : directions()) {
      product *= StrictMath.pow(property.applyAsDouble(line(direction)), powers.along(direction));
    }
    return product;
  }

  /** The side of values that have as many in each direction. */
  public int sideOf(int length) {
    return isPlane() ? (int) Math.sqrt(length) : length;
  }

  /**
   * Applies a map to every row of such values, and then in a plane another to every column. A map
   * may change the length.
   */
  public double[] alongEach(double[] values, List<UnaryOperator<double[]>> maps) {
    return Vectors.alongEach(values, sideOf(values.length), maps.subList(0, lines().size()));
  }

  /**
   * Values on a finer grid, on one of this side: in each direction at the points that it shares, or
   * between walls as its cells' means.
   */
  public double[] coarsen(double[] values, int side) {
    return coarsen(i -> values[i], values.length, side);
  }

  /** The same for {@code length} values that are read where they lie. */
  public double[] coarsen(IntToDoubleFunction values, int length, int side) {
    int fine = sideOf(length);
    int stride = fine / side;
    int across = lines.get(0).walled() ? stride : 1;
    int up = isPlane() && lines.get(1).walled() ? stride : 1;
    double[] coarse = new double[isPlane() ? side * side : side];
    for (int row = 0; row < coarse.length / side; row++) {
      for (int i = 0; i < side; i++) {
        int first = (i + row * fine) * stride;
        double sum = values.applyAsDouble(first);
        for (int merged = 1; merged < across * up; merged++) {
          sum += values.applyAsDouble(first + merged % across + merged / across * fine);
        }
        coarse[i + row * side] = sum / (across * up);
      }
    }
    return coarse;
  }
}
