package io.qsweep.ansatz;

import io.qsweep.space.Space;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Products between walls. They lack the walls' symmetry, so no coarser grid has their sum, but the
 * nodes of a {@link GaussSum} do. With many modes, a fast transform to all the points is quicker.
 */
final class WalledGrid implements ProductGrid {
  /** Numbers in the table of one state's functions at the nodes: 16 MB. */
  private static final long LARGEST_TABLE = 1 << 21;

  private record Shifted(Waves waves, int shift) {}

  private final int[] directions;
  private final int half;
  private final @Nullable GaussSum nodes;
  private final double[] weights;
  private final Map<Shifted, Transform> transforms = new HashMap<>();

  WalledGrid(Space space, int modes, int factors, boolean mirrored) {
    int points = space.points();
    int length = 2 * modes + 1;
    int halfWaves = Math.max(2, factors) * length;
    long table = (long) GaussSum.size(points, halfWaves) * length;
    long fast = 4L * points * Integer.numberOfTrailingZeros(points);
    GaussSum sum = table <= Math.min(fast, LARGEST_TABLE) ? GaussSum.of(points, halfWaves) : null;
    nodes = sum;
    directions = mirrored ? new int[] {1, -1} : new int[] {1};
    half = sum == null ? points : sum.weights.length;
    weights = new double[directions.length * half];
    Arrays.setAll(weights, i -> (sum == null ? 1 : sum.weights[i % half]) / directions.length);
  }

  @Override
  public int samples() {
    return weights.length;
  }

  @Override
  public Transform transform(Waves waves, int shift) {
    return transforms.computeIfAbsent(new Shifted(waves, shift), unused -> create(waves, shift));
  }

  @Override
  public Decoder decoder(Waves waves, int shift) {
    return transform(waves, shift)::decode;
  }

  @Override
  public void fill(double weight, int mirror, double[] product) {
    Arrays.fill(product, 0, half, weight);
    Arrays.fill(product, half, product.length, mirror * weight);
  }

  @Override
  public void weigh(double[] product) {
    Vectors.multiply(product, weights);
  }

  private Transform create(Waves waves, int shift) {
    int[] shifts = Arrays.stream(directions).map(direction -> direction * shift).toArray();
    GaussSum sum = nodes;
    if (sum == null) {
      return new CosineTransform(waves, shifts);
    }
    double[] places = new double[samples()];
    Arrays.setAll(places, i -> sum.places[i % half] + shifts[i / half]);
    return new NodeTransform(waves, places, weights);
  }
}
