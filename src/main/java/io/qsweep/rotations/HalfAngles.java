package io.qsweep.rotations;

/**
 * The cosine and sine of half of each angle. StrictMath's would take longer than the rotations, and
 * Math's may differ between machines, which a search on this ansatz would magnify.
 */
public final class HalfAngles {
  /** π/2 in two parts, of which the first has few enough bits for exact multiples. */
  private static final double QUARTER_TURN = 1.5707963267341256;

  private static final double QUARTER_TURN_REST = 6.077100506506192e-11;
  private static final double LARGEST_REDUCED = 1e5;

  final double[] cos;
  final double[] sin;

  public HalfAngles(int count) {
    cos = new double[count];
    sin = new double[count];
  }

  public double cos(int index) {
    return cos[index];
  }

  public double sin(int index) {
    return sin[index];
  }

  public void set(int index, double angle) {
    double half = angle / 2;
    if (!(Math.abs(half) < LARGEST_REDUCED)) {
      cos[index] = StrictMath.cos(half);
      sin[index] = StrictMath.sin(half);
      return;
    }
    double quarters = Math.rint(half * (2 / Math.PI));
    double x = half - quarters * QUARTER_TURN - quarters * QUARTER_TURN_REST;
    double square = x * x;
    // Taylor's series, written out so that its coefficients are constants. Within π/4, later terms
    // are below rounding.
    double even = 1 / 20922789888000.0 * square - 1 / 87178291200.0;
    even = ((even * square + 1 / 479001600.0) * square - 1 / 3628800.0) * square + 1 / 40320.0;
    even = (((even * square - 1 / 720.0) * square + 1 / 24.0) * square - 1 / 2.0) * square + 1;
    double odd = 1 / 355687428096000.0 * square - 1 / 1307674368000.0;
    odd = ((odd * square + 1 / 6227020800.0) * square - 1 / 39916800.0) * square + 1 / 362880.0;
    odd = (((odd * square - 1 / 5040.0) * square + 1 / 120.0) * square - 1 / 6.0) * square + 1;
    odd *= x;
    int quadrant = (int) quarters;
    double sign = 1 - (quadrant & 2);
    cos[index] = sign * ((quadrant & 1) == 0 ? even : -odd);
    sin[index] = sign * ((quadrant & 1) == 0 ? odd : even);
  }
}
