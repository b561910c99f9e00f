package io.qsweep.ansatz;

import io.qsweep.space.Direction;
import java.util.Arrays;

/** Products on a ring, which are taken on a coarser ring. */
record PeriodicGrid(FourierBasis basis) implements LineGrid {
  @Override
  public double[] weights() {
    double[] weights = new double[basis.samples()];
    Arrays.fill(weights, basis.pointsPerSample());
    return weights;
  }

  @Override
  public boolean isMirrored() {
    return false;
  }

  @Override
  public Transform transform(Basis waves, Direction direction, int shift) {
    return shift == 0
        ? basis
        : new Shift(((Waves) waves).line(direction).multiplier(1, shift, 0, 0));
  }

  private final class Shift extends WeightedTransform {
    private final Multiplier forwards;
    private final Multiplier back;
    private final double[] shifted = new double[basis.length()];

    Shift(Multiplier forwards) {
      super(basis.length(), basis.samples(), weights());
      this.forwards = forwards;
      back = forwards.transposed();
    }

    @Override
    public void encode(double[] values, double[] coordinates) {
      basis.encode(values, shifted);
      back.apply(shifted, coordinates);
    }

    @Override
    public void decode(double[] coordinates, double[] values) {
      forwards.apply(coordinates, shifted);
      basis.decode(shifted, values);
    }
  }
}
