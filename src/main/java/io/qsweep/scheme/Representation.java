package io.qsweep.scheme;

import io.qsweep.ansatz.Basis;
import io.qsweep.ansatz.EndFit;
import io.qsweep.ansatz.LineWaves;
import io.qsweep.ansatz.Points;
import io.qsweep.ansatz.ProductGrid;
import io.qsweep.ansatz.Transform;
import io.qsweep.ansatz.Vectors;
import io.qsweep.ansatz.Waves;
import io.qsweep.equation.Loading;
import io.qsweep.layers.LayeredFit;
import io.qsweep.layers.Layers;
import io.qsweep.space.Direction;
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
  private record Products(int factors, int mirrored) {}

  private final Space space;
  private final @Nullable Integer modes;
  private final @Nullable Layers layers;
  private final Map<Sides, Waves> waves = new HashMap<>();
  private final Map<Sides, Transform> transforms = new HashMap<>();
  private final Map<LineWaves, EndFit> fits = new HashMap<>();
  private final Map<Products, ProductGrid> grids = new HashMap<>();

  Representation(Space space, @Nullable Integer modes, @Nullable Layers layers) {
    this.space = space;
    this.modes = modes;
    this.layers = layers;
  }

  /** Null for values at all the points. */
  public @Nullable Integer modes() {
    return modes;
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
    return modes == null ? new Points(space, walls) : waves(walls);
  }

  private Waves waves(Sides walls) {
    return waves.computeIfAbsent(
        walls, unused -> Waves.of(space, Objects.requireNonNull(modes), walls));
  }

  /** It may return the array that it is given. */
  public double[] encode(double[] values, Loading loading) {
    if (modes == null) {
      return values;
    }
    return loading.isProjection()
        ? transform(loading.walls()).encode(values)
        : partOfFit(values, loading);
  }

  private double[] partOfFit(double[] values, Loading loading) {
    Waves own = waves(loading.walls());
    double[] part =
        space.alongEach(values, space.each(along -> partAlong(along, own.line(along), loading)));
    // A row that is only rounding still has parts, which would each take circuits.
    if (loading.opposite() != 0 && Vectors.norm(part) <= EndFit.ROUNDING * Vectors.norm(values)) {
      Arrays.fill(part, 0);
    }
    return own.fromProducts(part);
  }

  private UnaryOperator<double[]> partAlong(Direction along, LineWaves line, Loading loading) {
    if (!along.isIn(loading.fitted())) {
      return line.transform()::encode;
    }
    EndFit fit = fits.computeIfAbsent(line, EndFit::new);
    return along.isIn(loading.opposite()) ? fit::otherPart : fit::ownPart;
  }

  /** It may return the array that it is given. */
  public double[] decode(double[] held, Sides walls) {
    return modes == null ? held : transform(walls).decode(held);
  }

  /** Costs are derived many times in a run, and share their grids. */
  public ProductGrid productGrid(int factors, int mirrored) {
    return grids.computeIfAbsent(
        new Products(factors, mirrored),
        unused ->
            modes == null
                ? ProductGrid.ofPoints(space, mirrored)
                : ProductGrid.of(space, modes, factors, mirrored));
  }

  private Transform transform(Sides walls) {
    return transforms.computeIfAbsent(walls, unused -> waves(walls).transform());
  }
}
