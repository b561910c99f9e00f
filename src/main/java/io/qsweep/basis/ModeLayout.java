package io.qsweep.basis;

import io.qsweep.space.Direction;
import java.util.List;

/**
 * The order of a state's coordinates: first the modes that are one function, then the cosines of
 * those that are two, then their sines. On a line that is the line's own order.
 *
 * <p>In a plane the functions are products of the lines', numbered with x fastest. Where both lines
 * have a cosine and a sine, their four products are turned into the two waves along (p, q) and (p,
 * -q). A shift or difference then multiplies each mode by one complex number, as on a line.
 */
public final class ModeLayout {
  private static final double HALF_ROOT = Math.sqrt(0.5);

  /** A line's functions: one, then {@code pairs} cosines, their sines, and any more single ones. */
  record Functions(int length, int pairs) {
    private static final Functions CONSTANT = new Functions(1, 0);

    int modes() {
      return length - pairs;
    }

    boolean isPair(int mode) {
      return mode > 0 && mode <= pairs;
    }

    int cosine(int mode) {
      return mode <= pairs ? mode : mode + pairs;
    }
  }

  private final Functions x;
  private final Functions y;
  private final int singles;
  private final int pairs;

  // Each mode's number on each line. That of y is negative in the second of two waves.
  private final int[] ofX;
  private final int[] ofY;

  ModeLayout(List<Functions> lines) {
    x = lines.get(0);
    y = lines.size() > 1 ? lines.get(1) : Functions.CONSTANT;
    singles = (x.length - 2 * x.pairs) * (y.length - 2 * y.pairs);
    pairs = (length() - singles) / 2;
    ofX = new int[singles + pairs];
    ofY = new int[singles + pairs];
    int single = 0;
    int pair = singles;
    for (int q = 0; q < y.modes(); q++) {
      for (int p = 0; p < x.modes(); p++) {
        int mode = x.isPair(p) || y.isPair(q) ? pair++ : single++;
        ofX[mode] = p;
        ofY[mode] = q;
        if (x.isPair(p) && y.isPair(q)) {
          ofX[pair] = p;
          ofY[pair++] = -q;
        }
      }
    }
  }

  /** Of a periodic state, with these highest modes. A line has 0 in y. */
  public static ModeLayout onRings(int x, int y) {
    return new ModeLayout(List.of(new Functions(2 * x + 1, x), new Functions(2 * y + 1, y)));
  }

  public int length() {
    return x.length * y.length;
  }

  /** How many modes are one function. */
  int singles() {
    return singles;
  }

  /** A mode's number on a line. */
  public int along(Direction direction, int mode) {
    return direction == Direction.X ? ofX[mode] : ofY[mode];
  }

  /** The operator that acts on each line as these do. */
  Multiplier product(Multiplier alongX, Multiplier alongY) {
    double[] re = new double[ofX.length];
    double[] im = new double[ofX.length];
    for (int mode = 0; mode < re.length; mode++) {
      double a = alongX.real(ofX[mode]);
      double b = alongX.imaginary(ofX[mode]);
      double c = alongY.real(Math.abs(ofY[mode]));
      double d = Integer.signum(ofY[mode]) * alongY.imaginary(Math.abs(ofY[mode]));
      re[mode] = a * c - b * d;
      im[mode] = a * d + b * c;
    }
    return new Multiplier(re, im, singles);
  }

  /** The weights of the products of the lines' functions. */
  public double[] toProducts(double[] coordinates) {
    double[] products = new double[length()];
    toProducts(coordinates, products);
    return products;
  }

  void toProducts(double[] coordinates, double[] products) {
    int toSineOfY = y.pairs * x.length;
    for (int mode = 0; mode < ofX.length; mode++) {
      int cosines = cosines(mode);
      if (ofY[mode] < 0) {
        double cosineOfSum = coordinates[mode - 1];
        double sineOfSum = coordinates[mode - 1 + pairs];
        products[cosines] = HALF_ROOT * (cosineOfSum + coordinates[mode]);
        products[cosines + x.pairs + toSineOfY] = HALF_ROOT * (coordinates[mode] - cosineOfSum);
        products[cosines + x.pairs] = HALF_ROOT * (sineOfSum + coordinates[mode + pairs]);
        products[cosines + toSineOfY] = HALF_ROOT * (sineOfSum - coordinates[mode + pairs]);
      } else {
        products[cosines] = coordinates[mode];
        if (mode >= singles) {
          products[cosines + toSine(mode)] = coordinates[mode + pairs];
        }
      }
    }
  }

  /** The inverse of {@link #toProducts}. */
  public double[] fromProducts(double[] products) {
    double[] coordinates = new double[length()];
    fromProducts(products, coordinates);
    return coordinates;
  }

  void fromProducts(double[] products, double[] coordinates) {
    int toSineOfY = y.pairs * x.length;
    for (int mode = 0; mode < ofX.length; mode++) {
      int cosines = cosines(mode);
      if (ofY[mode] < 0) {
        double sines = products[cosines + x.pairs + toSineOfY];
        double sineOfX = products[cosines + x.pairs];
        double sineOfY = products[cosines + toSineOfY];
        coordinates[mode - 1] = HALF_ROOT * (products[cosines] - sines);
        coordinates[mode] = HALF_ROOT * (products[cosines] + sines);
        coordinates[mode - 1 + pairs] = HALF_ROOT * (sineOfX + sineOfY);
        coordinates[mode + pairs] = HALF_ROOT * (sineOfX - sineOfY);
      } else {
        coordinates[mode] = products[cosines];
        if (mode >= singles) {
          coordinates[mode + pairs] = products[cosines + toSine(mode)];
        }
      }
    }
  }

  /** The place of the product of a mode's two cosines. */
  private int cosines(int mode) {
    return x.cosine(ofX[mode]) + x.length * y.cosine(Math.abs(ofY[mode]));
  }

  private int toSine(int mode) {
    return x.isPair(ofX[mode]) ? x.pairs : y.pairs * x.length;
  }
}
