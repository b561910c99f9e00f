package io.qsweep.ansatz;

import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.Arrays;

/**
 * The 2M+1 orthonormal functions that a state's coordinates are the weights of. On a ring they are
 * those of {@link FourierBasis}. Between walls, function p is a sine if the left wall holds a value
 * and else a cosine, with {@code lowest} + p half waves on the interval.
 */
public record Waves(Space space, int modes, Walls walls, double lowest) implements Basis {
  /** The smoothest that fit the walls. */
  public static Waves of(Space space, int modes, Walls walls) {
    double lowest = walls == Walls.PERIODIC ? 0 : (2 - walls.leftSign() - walls.rightSign()) / 4.0;
    return new Waves(space, modes, walls, lowest);
  }

  @Override
  public int length() {
    return 2 * modes + 1;
  }

  /**
   * Those that hold a first difference: the same on a ring, but between walls cosines for sines.
   */
  @Override
  public Waves differenced() {
    return new Waves(space, modes, walls.differenced(), lowest);
  }

  @Override
  public int singles() {
    return space.walled() ? length() : 1;
  }

  /** The least M whose coordinates include this one. */
  public int modeOf(int coordinate) {
    return space.walled()
        ? (coordinate + 1) / 2
        : coordinate > modes ? coordinate - modes : coordinate;
  }

  /** The angle by which the highest mode turns from one point to the next. */
  public double highestAngle() {
    return angle(blocks() - 1);
  }

  /** Between coordinates and the values at all the points. */
  public Transform transform() {
    return space.walled()
        ? new CosineTransform(this)
        : new FourierBasis(space.points(), modes, space.points());
  }

  /**
   * A weight times a shift, {@code dx} (0 or 1) first and {@code dxx} second differences. Between
   * walls a first difference gives coordinates of {@link #differenced}, and a shift stands for its
   * mean with the opposite one.
   */
  @Override
  public Multiplier multiplier(double weight, double shift, int dx, int dxx) {
    double[] re = new double[blocks()];
    double[] im = new double[blocks()];
    for (int p = 0; p < re.length; p++) {
      double angle = angle(p);
      double size = dx == 0 ? weight : weight * space.density() * StrictMath.sin(angle);
      if (dxx > 0) {
        double wavenumber = 2 * space.density() * StrictMath.sin(angle / 2);
        for (int i = 0; i < dxx; i++) {
          size *= -wavenumber * wavenumber;
        }
      }
      double cos = shift == 0 ? 1 : StrictMath.cos(shift * angle);
      if (space.walled()) {
        re[p] = (dx == 0 || isSine() ? size : -size) * cos;
      } else {
        double sin = shift == 0 ? 0 : StrictMath.sin(shift * angle);
        re[p] = size * (dx == 0 ? cos : -sin);
        im[p] = size * (dx == 0 ? sin : cos);
      }
    }
    return new Multiplier(re, im, singles());
  }

  /** Takes u(i) to u(i + shift). */
  public Multiplier shift(double shift) {
    return multiplier(1, shift, 0, 0);
  }

  /** The state at each point i + shift, which may be between points. */
  public double[] valuesAt(double[] coordinates, double shift) {
    double[] turned = new double[length()];
    shift(shift).apply(coordinates, turned);
    double[] values = transform().decode(turned);
    if (space.walled()) {
      Arrays.setAll(turned, p -> StrictMath.sin(shift * angle(p)) * coordinates[p]);
      Vectors.addScaled(values, isSine() ? 1 : -1, differenced().transform().decode(turned));
    }
    return values;
  }

  /**
   * The state on a coarser grid, as {@link Space#coarsen} has it, without going through this one.
   */
  public double[] coarsen(double[] coordinates, int count) {
    int fine = Math.max(count, 4 * Integer.highestOneBit(modes));
    if (!space.walled()) {
      return space.coarsen(
          new FourierBasis(space.points(), modes, fine).decode(coordinates), count);
    }
    double merged = (double) space.points() / fine;
    double[] means = new double[length()];
    for (int p = 0; p < means.length; p++) {
      double half = angle(p) / 2;
      double kept = half == 0 ? 1 : StrictMath.sin(merged * half) / (merged * StrictMath.sin(half));
      means[p] = coordinates[p] * kept / Math.sqrt(merged);
    }
    Waves coarser = new Waves(space.withPoints(fine), modes, walls, lowest);
    return space.coarsen(coarser.transform().decode(means), count);
  }

  /** The state's mean over the points. */
  public double mean(double[] coordinates) {
    if (lowest == 0 && !isSine()) {
      return coordinates[0] / Math.sqrt(space.points());
    }
    double sum = 0;
    for (int p = lowest == 0 ? 1 : 0; p < coordinates.length; p++) {
      double half = angle(p) / 2;
      double middle = value(p, (space.points() - 1) / 2.0);
      sum += coordinates[p] * middle * StrictMath.sin(space.points() * half) / StrictMath.sin(half);
    }
    return sum / space.points();
  }

  /** The highest Fourier mode that any state has on a ring of this many mirror images. */
  public int modesOnRing(int copies) {
    return space.walled() ? length() * copies / 2 : modes;
  }

  /** The Fourier coordinates, of the same norm, of the state and its mirror images on that ring. */
  public double[] onRing(double[] coordinates, int copies) {
    if (!space.walled()) {
      return coordinates;
    }
    int highest = modesOnRing(copies);
    double[] ring = new double[2 * highest + 1];
    for (int p = 0; p < coordinates.length; p++) {
      int mode = (int) ((lowest + p) * copies / 2);
      // The first point is half a cell from the wall.
      double cos = StrictMath.cos(angle(p) / 2) * coordinates[p];
      double sin = StrictMath.sin(angle(p) / 2) * coordinates[p];
      ring[mode] = isSine() ? sin : cos;
      if (mode > 0) {
        ring[highest + mode] = isSine() ? -cos : sin;
      }
    }
    return ring;
  }

  boolean isSine() {
    return walls.leftSign() < 0;
  }

  /** Between walls: function p at a point, or between two. */
  double value(int p, double index) {
    double phase = angle(p) * (index + 0.5);
    double size = Math.sqrt((lowest + p == 0 ? 1.0 : 2.0) / space.points());
    return size * (isSine() ? StrictMath.sin(phase) : StrictMath.cos(phase));
  }

  /** How many wavenumbers there are. On a ring, a cosine and a sine share one. */
  int blocks() {
    return space.walled() ? length() : modes + 1;
  }

  double angle(int p) {
    return (space.walled() ? Math.PI * (lowest + p) : 2 * Math.PI * p) / space.points();
  }
}
