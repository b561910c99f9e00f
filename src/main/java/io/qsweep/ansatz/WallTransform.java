package io.qsweep.ansatz;

/** A transform between walls, whose samples stand for the points by their weights. */
abstract sealed class WallTransform implements Transform permits CosineTransform, NodeTransform {
  final Waves waves;

  WallTransform(Waves waves) {
    this.waves = waves;
  }

  /** The square root of how many points a sample stands for. */
  abstract double rootWeight(int sample);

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
    decode(coordinates, values);
    for (int i = 0; i < values.length; i++) {
      values[i] += rest[restStart + i] / rootWeight(i);
    }
  }
}
