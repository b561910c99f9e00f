package io.qsweep.basis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A transform whose samples stand for the points by their weights. */
abstract class WeightedTransform implements Transform {
  private final int length;
  private final int samples;
  private final double @Nullable [] rootWeights;

  /** Only joining needs it, and on a whole grid it is large. */
  private double[] inModes = {};

  /** Its samples are the points. */
  WeightedTransform(int length, int points) {
    this(length, points, null);
  }

  /** {@code weights} is how many points each sample stands for; null where they are the points. */
  WeightedTransform(int length, int samples, double @Nullable [] weights) {
    this.length = length;
    this.samples = samples;
    rootWeights = weights == null ? null : Arrays.stream(weights).map(Math::sqrt).toArray();
  }

  final double rootWeight(int sample) {
    return rootWeights == null ? 1 : rootWeights[sample];
  }

  @Override
  public final int samples() {
    return samples;
  }

  @Override
  public final int length() {
    return length;
  }

  @Override
  public int restLength() {
    return samples;
  }

  @Override
  public final void split(double[] values, double[] coordinates, double[] rest) {
    encode(values, coordinates);
    if (restLength() == 0) {
      return;
    }
    decode(coordinates, rest);
    for (int i = 0; i < rest.length; i++) {
      rest[i] = rootWeight(i) * (values[i] - rest[i]);
    }
  }

  @Override
  public final void join(double[] coordinates, double[] rest, int restStart, double[] values) {
    if (restLength() == 0) {
      decode(coordinates, values);
      return;
    }
    inModes = inModes.length == 0 ? new double[length] : inModes;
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
