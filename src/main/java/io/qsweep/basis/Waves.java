package io.qsweep.basis;

import io.qsweep.linalg.Vectors;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import io.qsweep.space.Stencil;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The orthonormal functions that a state's coordinates are the weights of: a line's {@link
 * LineWaves}, or the products of two lines', in the order of {@link ModeLayout}.
 */
public final class Waves implements Basis {
  private final Space space;
  private final List<LineWaves> lines;
  private final Sides walls;

  /** Null on a line, whose own order it would be. */
  private final @Nullable ModeLayout layout;

  private Waves(Space space, List<LineWaves> lines, @Nullable ModeLayout layout) {
    this.space = space;
    this.lines = lines;
    this.walls = Sides.of(space.directions(), direction -> direction.in(lines).walls());
    this.layout = layout;
  }

  /** The 2M+1 smoothest that fit the walls, in each direction. */
  public static Waves of(Space space, int modes, Sides walls) {
    return ofLength(space, 2 * modes + 1, walls);
  }

  /** As many as there are points, which hold any function. */
  public static Waves all(Space space, Sides walls) {
    return ofLength(space, space.side(), walls);
  }

  private static Waves ofLength(Space space, int length, Sides walls) {
    return of(
        space, space.each(each -> LineWaves.ofLength(space.line(each), length, walls.along(each))));
  }

  private static Waves of(Space space, List<LineWaves> lines) {
    List<ModeLayout.Functions> functions = lines.stream().map(LineWaves::functions).toList();
    return new Waves(space, lines, space.isPlane() ? new ModeLayout(functions) : null);
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Sides walls() {
    return walls;
  }

  public LineWaves line(Direction direction) {
    return direction.in(lines);
  }

  @Override
  public int length() {
    return layout == null ? lines.get(0).length() : layout.length();
  }

  @Override
  public int singles() {
    return layout == null ? (space.walled() ? length() : 1) : layout.singles();
  }

  @Override
  public Waves differenced(Counts first) {
    if (walls.differenced(first).equals(walls)) {
      return this;
    }
    return new Waves(
        space,
        space.each(along -> first.along(along) == 0 ? line(along) : line(along).differenced()),
        layout);
  }

  @Override
  public Multiplier multiplier(double weight, Stencil stencil) {
    Multiplier alongX = along(Direction.X, weight, stencil);
    return layout == null ? alongX : layout.product(alongX, along(Direction.Y, 1, stencil));
  }

  private Multiplier along(Direction direction, double weight, Stencil stencil) {
    int first = stencil.first().along(direction);
    int second = stencil.second().along(direction);
    return line(direction).multiplier(weight, stencil.shift().along(direction), first, second);
  }

  @Override
  public boolean isModal() {
    return true;
  }

  @Override
  public double highestAngle(Direction along) {
    return line(along).highestAngle();
  }

  @Override
  public int modesOnRing(Direction along, int copies) {
    return line(along).modesOnRing(copies);
  }

  /** Between coordinates and the values at all the points. */
  public Transform transform() {
    return PlaneTransform.of(space.each(along -> line(along).transform()), layout, null);
  }

  @Nullable ModeLayout layout() {
    return layout;
  }

  @Override
  public double[] toProducts(double[] coordinates) {
    return layout == null ? coordinates : layout.toProducts(coordinates);
  }

  public double[] fromProducts(double[] products) {
    return layout == null ? products : layout.fromProducts(products);
  }

  /** Takes {@link #toProducts those weights} to what {@link Space#coarsen} makes of the state. */
  public UnaryOperator<double[]> coarsening(int side) {
    List<UnaryOperator<double[]>> maps = space.each(along -> line(along).coarsening(side));
    return products -> space.alongEach(products, maps);
  }

  /** Waves of this kind, as many as another basis has. */
  public Waves asManyAs(Basis other) {
    int length = space.sideOf(other.length());
    return other.length() == length()
        ? this
        : of(space, space.each(along -> line(along).withLength(length)));
  }

  @Override
  public double[] resizedTo(Basis other, double[] coordinates) {
    Waves to = asManyAs(other);
    return to.length() == length()
        ? coordinates
        : to.fromProducts(
            space.alongEach(toProducts(coordinates), space.each(along -> to.line(along)::resized)));
  }

  @Override
  public double mean(double[] coordinates) {
    Function<Direction, UnaryOperator<double[]>> ofRow =
        along -> row -> new double[] {line(along).mean(row)};
    return space.alongEach(toProducts(coordinates), space.each(ofRow))[0];
  }

  /** The Fourier coordinates, of the same norm, of the state and so many mirror images of it. */
  public double[] onRings(double[] coordinates, Counts copies) {
    if (!space.walled()) {
      return coordinates;
    }
    double[] products =
        space.alongEach(
            toProducts(coordinates),
            space.each(along -> row -> line(along).onRing(row, copies.along(along))));
    return layout == null
        ? products
        : ModeLayout.onRings(
                modesOnRing(Direction.X, copies.x()), modesOnRing(Direction.Y, copies.y()))
            .fromProducts(products);
  }

  @Override
  public double[] fromRings(double[] onRings, Basis widest, Counts copies) {
    Waves wide = asManyAs(widest);
    if (!space.walled()) {
      return wide.resizedTo(this, onRings);
    }
    Counts modes =
        Counts.of(space.directions(), along -> wide.modesOnRing(along, copies.along(along)));
    double[] products =
        Vectors.alongEach(
            ModeLayout.onRings(modes.x(), modes.y()).toProducts(onRings),
            2 * modes.x() + 1,
            space.each(along -> row -> wide.line(along).fromRing(row, copies.along(along))));
    return wide.resizedTo(this, wide.fromProducts(products));
  }

  @Override
  public boolean equals(Object other) {
    return this == other || (other instanceof Waves that && lines.equals(that.lines));
  }

  @Override
  public int hashCode() {
    return lines.hashCode();
  }
}
