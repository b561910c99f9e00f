package io.qsweep.basis;

import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;

/** Products on a ring, which are taken on a coarser ring. */
record PeriodicGrid(FourierBasis widest) implements LineGrid {
  @Override
  public double[] weights() {
    return Vectors.of(widest.samples(), i -> widest.pointsPerSample());
  }

  @Override
  public boolean isMirrored() {
    return false;
  }

  @Override
  public Transform transform(Basis waves, Direction direction, int shift) {
    LineWaves line = ((Waves) waves).line(direction);
    FourierBasis own =
        line.length() == widest.length()
            ? widest
            : new FourierBasis(line.line().points(), line.modes(), widest.samples());
    return shift == 0 ? own : new Shift(own, line.multiplier(1, shift, 0, 0));
  }

  private final class Shift extends WeightedTransform {
    private final Multiplier forwards;
    private final Multiplier back;
    private final FourierBasis basis;
    private final double[] shifted;

    Shift(FourierBasis basis, Multiplier forwards) {
      super(basis.length(), basis.samples(), weights());
      this.basis = basis;
      shifted = new double[basis.length()];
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
