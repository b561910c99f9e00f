package io.qsweep.scheme;

import io.qsweep.basis.Basis;
import io.qsweep.basis.EndFit;
import io.qsweep.basis.LineWaves;
import io.qsweep.basis.Points;
import io.qsweep.basis.ProductGrid;
import io.qsweep.basis.Transform;
import io.qsweep.basis.Waves;
import io.qsweep.equation.Encoding;
import io.qsweep.equation.Fit;
import io.qsweep.layers.LayeredFit;
import io.qsweep.layers.Layers;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Directions;
import io.qsweep.space.Sides;
import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a run holds its functions: as coordinates of M modes, or as values at all the points. On the
 * layered ansatz, those are the values of a point that is held beside them.
 */
public final class Representation {
  private record Products(int factors, Directions mirrored) {}

  private record Kind(Sides walls, boolean wide) {}

  private final Space space;
  private final @Nullable Integer modes;
  private final @Nullable Integer coefficientModes;
  private final @Nullable Layers layers;
  private final Map<Kind, Waves> waves = new HashMap<>();
  private final Map<Kind, Transform> transforms = new HashMap<>();
  private final Map<LineWaves, EndFit> fits = new HashMap<>();
  private final Map<Products, ProductGrid> grids = new HashMap<>();

  Representation(
      Space space,
      @Nullable Integer modes,
      @Nullable Integer coefficientModes,
      @Nullable Layers layers) {
    this.space = space;
    this.modes = modes;
    this.coefficientModes = coefficientModes;
    this.layers = layers;
  }

  /** Null for values at all the points. */
  public @Nullable Integer modes() {
    return modes;
  }

  /** How a coefficient that multiplies a field is held. Grid values have no fit, so are narrow. */
  public Fit fit() {
    return modes == null || coefficientModes == null
        ? Fit.NARROW
        : Fit.of(coefficientModes, modes, space.side());
  }

  /** Null unless the ansatz is the layered one. */
  public @Nullable Layers layers() {
    return layers;
  }

  /** Room for a function's point, which is empty but on the layered ansatz. */
  double[] newPoint() {
    return new double[layers == null ? 0 : layers.parameters()];
  }

  /** On the layered ansatz: moves encoded values and their point to the ansatz's nearest. */
  void fit(double[] encoded, double[] point) {
    if (layers != null) {
      new LayeredFit(layers).fit(encoded, point);
    }
  }

  /** What the coordinates of a function between these walls are the weights of. */
  public Basis basis(Sides walls) {
    return basis(Encoding.projection(walls));
  }

  /** The same for what is loaded so. */
  Basis basis(Encoding encoding) {
    return modes == null
        ? new Points(space, encoding.heldIn())
        : waves(new Kind(encoding.heldIn(), encoding.wide()));
  }

  private Waves waves(Kind kind) {
    return waves.computeIfAbsent(
        kind,
        unused ->
            Waves.of(
                space, Objects.requireNonNull(kind.wide ? coefficientModes : modes), kind.walls));
  }

  /** It may return the array that it is given. */
  public double[] encode(double[] values, Encoding encoding) {
    if (modes == null) {
      return values;
    }
    return encoding.fitted() == Directions.NONE
        ? transform(new Kind(encoding.walls(), encoding.wide())).encode(values)
        : partOfFit(values, encoding);
  }

  private double[] partOfFit(double[] values, Encoding encoding) {
    Waves own = waves(new Kind(encoding.walls(), encoding.wide()));
    double[] part =
        space.alongEach(values, space.each(along -> partAlong(along, own.line(along), encoding)));
    // A row that is only rounding still has parts, which would each take circuits.
    if (encoding.opposite() != Directions.NONE
        && Vectors.norm(part) <= EndFit.ROUNDING * Vectors.norm(values)) {
      Arrays.fill(part, 0);
    }
    return own.fromProducts(part);
  }

  private UnaryOperator<double[]> partAlong(Direction along, LineWaves line, Encoding encoding) {
    if (!encoding.fitted().has(along)) {
      return line.transform()::encode;
    }
    EndFit fit = fits.computeIfAbsent(line, encoding.wide() ? EndFit::close : EndFit::new);
    return encoding.opposite().has(along) ? fit::otherPart : fit::ownPart;
  }

  /** It may return the array that it is given. */
  public double[] decode(double[] held, Sides walls) {
    return decode(held, Encoding.projection(walls));
  }

  double[] decode(double[] held, Encoding encoding) {
    return modes == null
        ? held
        : transform(new Kind(encoding.heldIn(), encoding.wide())).decode(held);
  }

  /** Costs are derived many times in a run, and share their grids. */
  public ProductGrid productGrid(int factors, Directions mirrored) {
    return grids.computeIfAbsent(
        new Products(factors, mirrored),
        unused ->
            coefficientModes == null
                ? ProductGrid.ofPoints(space, mirrored)
                : ProductGrid.of(space, coefficientModes, factors, mirrored));
  }

  private Transform transform(Kind kind) {
    return transforms.computeIfAbsent(kind, unused -> waves(kind).transform());
  }
}
