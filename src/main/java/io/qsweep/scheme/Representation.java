package io.qsweep.scheme;

import io.qsweep.ansatz.Basis;
import io.qsweep.ansatz.EndFit;
import io.qsweep.ansatz.ProductGrid;
import io.qsweep.ansatz.Transform;
import io.qsweep.ansatz.Waves;
import io.qsweep.equation.Loading;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a run holds its functions: as values at all the points, or as coordinates of M modes. */
public final class Representation {
  private record Products(int factors, boolean mirrored) {}

  private final Space space;
  private final @Nullable Integer modes;
  private final Map<Walls, Transform> transforms = new EnumMap<>(Walls.class);
  private final Map<Walls, EndFit> fits = new EnumMap<>(Walls.class);
  private final Map<Products, ProductGrid> grids = new HashMap<>();

  Representation(Space space, @Nullable Integer modes) {
    this.space = space;
    this.modes = modes;
  }

  /** Null for values at all the points. */
  public @Nullable Integer modes() {
    return modes;
  }

  /** What the coordinates of a function between these walls are the weights of. */
  public Basis basis(Walls walls) {
    return waves(walls);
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
        unused -> ProductGrid.of(space, Objects.requireNonNull(modes), factors, mirrored));
  }

  private EndFit fit(Walls walls) {
    return fits.computeIfAbsent(walls, unused -> new EndFit(waves(walls)));
  }

  private Transform transform(Walls walls) {
    return transforms.computeIfAbsent(walls, unused -> waves(walls).transform());
  }
}
