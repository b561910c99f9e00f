package io.qsweep.basis;

/** A ring's Fourier coordinates, followed by the weight of the wave that alternates in sign. */
final class WholeRingTransform extends WeightedTransform {
  private final FourierBasis others;

  /** {@code others} has all the modes but that one. */
  WholeRingTransform(FourierBasis others) {
    super(others.samples(), others.samples());
    this.others = others;
  }

  @Override
  public void encode(double[] values, double[] coordinates) {
    double[] last = new double[1];
    others.split(values, coordinates, last);
    coordinates[others.length()] = last[0];
  }

  @Override
  public void decode(double[] coordinates, double[] values) {
    others.join(coordinates, coordinates, others.length(), values);
  }
}
