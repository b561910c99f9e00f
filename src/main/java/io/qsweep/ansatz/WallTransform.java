package io.qsweep.ansatz;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A transform between walls, whose samples stand for the points by their weights. */
abstract sealed class WallTransform implements Transform
    permits CosineTransform, GriddedTransform, NodeTransform {
  final Waves waves;
  private final double[] inModes;

  private final double @Nullable [] rootWeights;

  /** {@code weights} is how many points each sample stands for; null where they are the points. */
  WallTransform(Waves waves, double @Nullable [] weights) {
    this.waves = waves;
    inModes = new double[waves.length()];
    rootWeights = weights == null ? null : Arrays.stream(weights).map(Math::sqrt).toArray();
  }

  final double rootWeight(int sample) {
    return rootWeights == null ? 1 : rootWeights[sample];
  }

  @Override
  public final int samples() {
    return rootWeights == null ? waves.space().points() : rootWeights.length;
  }

  @Override
  public final int length() {
    return waves.length();
  }

  @Override
  public final int restLength() {
    return samples();
  }

  @Override
  public final void split(double[] values, double[] coordinates, double[] rest) {
    encode(values, coordinates);
    decode(coordinates, rest);
    for (int i = 0; i < rest.length; i++) {
      rest[i] = rootWeight(i) * (values[i] - rest[i]);
    }
  }

  @Override
  public final void join(double[] coordinates, double[] rest, int restStart, double[] values) {
    // Rounding leaves a little of the modes in the rest. Least squares settles only if this is
    // the transpose of split for that part too.
    Arrays.setAll(values, i -> rest[restStart + i] / rootWeight(i));
    encode(values, inModes);
    Arrays.setAll(inModes, p -> coordinates[p] - inModes[p]);
    decode(inModes, values);
    for (int i = 0; i < values.length; i++) {
      values[i] += rest[restStart + i] / rootWeight(i);
    }
  }
}
