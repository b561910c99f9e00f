package io.qsweep.ansatz;

/** Products on a ring, which are taken on a coarser ring. */
record PeriodicGrid(FourierBasis basis) implements ProductGrid {
  @Override
  public int samples() {
    return basis.samples();
  }

  @Override
  public Transform transform(Basis waves, int shift) {
    if (shift != 0) {
      throw new IllegalArgumentException("a first factor on a ring has the shift " + shift);
    }
    return basis;
  }

  @Override
  public Decoder decoder(Basis waves, int shift) {
    if (shift == 0) {
      return basis::decode;
    }
    Multiplier multiplier = waves.multiplier(1, shift, 0, 0);
    double[] shifted = new double[waves.length()];
    return (coordinates, values) -> {
      multiplier.apply(coordinates, shifted);
      basis.decode(shifted, values);
    };
  }

  @Override
  public int directions() {
    return 1;
  }

  @Override
  public void weigh(double[] product) {
    Vectors.scale(product, basis.pointsPerSample());
  }
}
