package io.qsweep.rotations;

/**
 * The cosine and sine of half of each angle. StrictMath's would take longer than the rotations, and
 * Math's may differ between machines, which a search on this ansatz would magnify.
 */
final class HalfAngles {
  /** π/2 in two parts, of which the first has few enough bits for exact multiples. */
  private static final double QUARTER_TURN = 1.5707963267341256;

  private static final double QUARTER_TURN_REST = 6.077100506506192e-11;
  private static final double LARGEST_REDUCED = 1e5;

  /** Taylor's coefficients, ±1/k!. Within π/4, later ones are below rounding. */
  private static final double[] TAYLOR = new double[18];

  static {
    double factorial = 1;
    for (int k = 0; k < TAYLOR.length; k++) {
      factorial *= Math.max(1, k);
      TAYLOR[k] = (k % 4 < 2 ? 1 : -1) / factorial;
    }
  }

  final double[] cos;
  final double[] sin;

  HalfAngles(int count) {
    cos = new double[count];
    sin = new double[count];
  }

  void set(int index, double angle) {
    double half = angle / 2;
    if (!(Math.abs(half) < LARGEST_REDUCED)) {
      cos[index] = StrictMath.cos(half);
      sin[index] = StrictMath.sin(half);
      return;
    }
    double quarters = Math.rint(half * (2 / Math.PI));
    double x = half - quarters * QUARTER_TURN - quarters * QUARTER_TURN_REST;
    double square = x * x;
    double even = 0;
    double odd = 0;
    for (int k = TAYLOR.length - 2; k >= 0; k -= 2) {
      even = even * square + TAYLOR[k];
      odd = odd * square + TAYLOR[k + 1];
    }
    odd *= x;
    int quadrant = (int) quarters;
    double sign = 1 - (quadrant & 2);
    cos[index] = sign * ((quadrant & 1) == 0 ? even : -odd);
    sin[index] = sign * ((quadrant & 1) == 0 ? odd : even);
  }
}
