package io.qsweep.basis;

import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import java.util.HashMap;
import java.util.Map;

/**
 * Products between walls. They lack the walls' symmetry, so no coarser grid has their sum, but the
 * nodes of a {@link GaussSum} do.
 */
final class WalledGrid implements LineGrid {
  /** Up to this many coordinates, a table of the waves at the nodes is the quickest transform. */
  private static final int LONGEST_TABULATED = 64;

  /** A coefficient on a whole grid makes a node of every point, and a table would not fit. */
  private static final int MOST_TABULATED_NODES = 1 << 14;

  private record Shifted(LineWaves waves, int shift) {}

  private final GaussSum nodes;
  private final int half;
  private final double[] weights;
  private final Map<Shifted, Transform> transforms = new HashMap<>();

  WalledGrid(int points, int modes, int factors, boolean mirrored) {
    nodes = GaussSum.of(points, Math.max(2, factors) * (2 * modes + 1));
    half = nodes.weights.length;
    int directions = mirrored ? 2 : 1;
    weights = Vectors.of(directions * half, i -> nodes.weights[i % half] / directions);
  }

  @Override
  public double[] weights() {
    return weights;
  }

  @Override
  public boolean isMirrored() {
    return weights.length > half;
  }

  @Override
  public Transform transform(Basis basis, Direction direction, int shift) {
    LineWaves waves = ((Waves) basis).line(direction);
    return transforms.computeIfAbsent(new Shifted(waves, shift), unused -> create(waves, shift));
  }

  private Transform create(LineWaves waves, int shift) {
    double[] places =
        Vectors.of(weights.length, i -> nodes.places[i % half] + (i < half ? shift : -shift));
    boolean arePoints = shift == 0 && !isMirrored() && half == waves.line().points();
    if (waves.length() <= LONGEST_TABULATED && half <= MOST_TABULATED_NODES) {
      return new NodeTransform(waves, places, weights);
    }
    return arePoints ? waves.transform() : new GriddedTransform(waves, places, weights);
  }
}
