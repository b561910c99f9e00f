package io.qsweep.ansatz;

import io.qsweep.space.Space;

/** The 2M+1 orthonormal functions on a space that a state's coordinates are the weights of. */
public record Waves(Space space, int modes) {
  /** The number of coordinates. */
  public int length() {
    return 2 * modes + 1;
  }

  /** Between coordinates and the values at all the points. */
  public Transform transform() {
    return new FourierBasis(space.points(), modes, space.points());
  }

  /** A weight times a shift, {@code dx} (0 or 1) first and {@code dxx} second differences. */
  public Multiplier multiplier(double weight, double shift, int dx, int dxx) {
    double[] re = new double[modes + 1];
    double[] im = new double[modes + 1];
    for (int p = 0; p <= modes; p++) {
      double angle = 2 * Math.PI * p / space.points();
      double size = dx == 0 ? weight : weight * space.density() * StrictMath.sin(angle);
      if (dxx > 0) {
        double wavenumber = 2 * space.density() * StrictMath.sin(angle / 2);
        for (int i = 0; i < dxx; i++) {
          size *= -wavenumber * wavenumber;
        }
      }
      double cos = shift == 0 ? 1 : StrictMath.cos(shift * angle);
      double sin = shift == 0 ? 0 : StrictMath.sin(shift * angle);
      re[p] = size * (dx == 0 ? cos : -sin);
      im[p] = size * (dx == 0 ? sin : cos);
    }
    return new Multiplier(re, im);
  }

  /** Takes u(i) to u(i + shift). */
  public Multiplier shift(double shift) {
    return multiplier(1, shift, 0, 0);
  }
}
