package io.qsweep.scheme;

import io.qsweep.ansatz.Basis;
import io.qsweep.ansatz.EndFit;
import io.qsweep.ansatz.Points;
import io.qsweep.ansatz.ProductGrid;
import io.qsweep.ansatz.Transform;
import io.qsweep.ansatz.Waves;
import io.qsweep.equation.Loading;
import io.qsweep.layers.LayeredFit;
import io.qsweep.layers.Layers;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a run holds its functions: as coordinates of M modes, or as values at all the points. On the
 * layered ansatz, those are the values of a point that is held beside them.
 */
public final class Representation {
  private record Products(int factors, boolean mirrored) {}

  private final Space space;
  private final @Nullable Integer modes;
  private final @Nullable Layers layers;
  private final Map<Walls, Transform> transforms = new EnumMap<>(Walls.class);
  private final Map<Walls, EndFit> fits = new EnumMap<>(Walls.class);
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
  public Basis basis(Walls walls) {
    return modes == null ? new Points(space, walls) : waves(walls);
  }

  private Waves waves(Walls walls) {
    return Waves.of(space, Objects.requireNonNull(modes), walls);
  }

  /** It may return the array that it is given. */
  public double[] encode(double[] values, Loading loading) {
    if (modes == null) {
      return values;
    }
    return switch (loading.share()) {
      case PROJECTION -> transform(loading.walls()).encode(values);
      case OWN_PART -> fit(loading.walls()).ownPart(values);
      case OTHER_PART -> fit(loading.walls()).otherPart(values);
    };
  }

  /** It may return the array that it is given. */
  public double[] decode(double[] held, Walls walls) {
    return modes == null ? held : transform(walls).decode(held);
  }

  /** Costs are derived many times in a run, and share their grids. */
  public ProductGrid productGrid(int factors, boolean mirrored) {
    return grids.computeIfAbsent(
        new Products(factors, mirrored),
        unused ->
            modes == null
                ? ProductGrid.ofPoints(space, mirrored)
                : ProductGrid.of(space, modes, factors, mirrored));
  }

  private EndFit fit(Walls walls) {
    return fits.computeIfAbsent(walls, unused -> new EndFit(waves(walls)));
  }

  private Transform transform(Walls walls) {
    return transforms.computeIfAbsent(walls, unused -> waves(walls).transform());
  }
}
