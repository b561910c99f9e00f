package io.qsweep.basis;

import io.qsweep.linalg.Vectors;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The smoothest orthonormal functions on a line. On a ring they are those of {@link FourierBasis}.
 * Between walls, function p is a sine if the left wall holds a value and else a cosine, with {@code
 * lowest} + p half waves on the interval.
 *
 * @param length 2M+1, or as many as the line has points. With M = N/2, which only a ring and
 *     cosines take, the last function is zero at every point.
 */
public record LineWaves(Line line, int length, Walls walls, double lowest) {
  /** The 2M+1 that fit the walls. */
  public static LineWaves of(Line line, int modes, Walls walls) {
    return ofLength(line, 2 * modes + 1, walls);
  }

  static LineWaves ofLength(Line line, int length, Walls walls) {
    double lowest = walls == Walls.PERIODIC ? 0 : (2 - walls.leftSign() - walls.rightSign()) / 4.0;
    return new LineWaves(line, length, walls, lowest);
  }

  int modes() {
    return (length - 1) / 2;
  }

  ModeLayout.Functions functions() {
    return new ModeLayout.Functions(length, line.walled() ? 0 : modes());
  }

  /** Those that hold a first difference: the same on a ring; between walls cosines for sines. */
  public LineWaves differenced() {
    return new LineWaves(line, length, walls.differenced(), lowest);
  }

  LineWaves withLength(int count) {
    return new LineWaves(line, count, walls, lowest);
  }

  LineWaves withPoints(int count) {
    return new LineWaves(line.withPoints(count), length, walls, lowest);
  }

  /** The least M whose coordinates include this one. */
  public int modeOf(int coordinate) {
    return line.walled()
        ? (coordinate + 1) / 2
        : coordinate > modes() ? coordinate - modes() : coordinate;
  }

  /** The angle by which the highest mode turns from one point to the next. */
  public double highestAngle() {
    return angle(functions().modes() - 1);
  }

  /** Between coordinates and the values at all the points. */
  public Transform transform() {
    if (line.walled()) {
      return new CosineTransform(this);
    }
    FourierBasis basis = new FourierBasis(line.points(), modes(), line.points());
    return length == line.points() ? new WholeRingTransform(basis) : basis;
  }

  /**
   * A weight times a shift, {@code first} (0 or 1) first and {@code second} second differences.
   * Between walls a first difference gives coordinates of {@link #differenced}, and a shift stands
   * for its mean with the opposite one.
   */
  Multiplier multiplier(double weight, double shift, int first, int second) {
    double[] re = new double[functions().modes()];
    double[] im = new double[re.length];
    for (int p = 0; p < re.length; p++) {
      double angle = angle(p);
      double size = first == 0 ? weight : weight * line.density() * StrictMath.sin(angle);
      if (second > 0) {
        double wavenumber = 2 * line.density() * StrictMath.sin(angle / 2);
        for (int i = 0; i < second; i++) {
          size *= -wavenumber * wavenumber;
        }
      }
      double cos = shift == 0 ? 1 : StrictMath.cos(shift * angle);
      if (line.walled()) {
        re[p] = (first == 0 || isSine() ? size : -size) * cos;
      } else {
        double sin = shift == 0 ? 0 : StrictMath.sin(shift * angle);
        re[p] = size * (first == 0 ? cos : -sin);
        im[p] = size * (first == 0 ? sin : cos);
      }
    }
    return new Multiplier(re, im, line.walled() ? length : 1);
  }

  /** Takes coordinates to the state at each point i + shift, which may be between points. */
  public UnaryOperator<double[]> valuesAt(double shift) {
    Multiplier turn = multiplier(1, shift, 0, 0);
    Transform own = transform();
    Transform opposite = line.walled() ? differenced().transform() : null;
    double[] sines =
        Vectors.of(opposite == null ? 0 : length, p -> StrictMath.sin(shift * angle(p)));
    return coordinates -> {
      double[] turned = new double[length];
      turn.apply(coordinates, turned);
      double[] values = own.decode(turned);
      if (opposite != null) {
        Arrays.setAll(turned, p -> sines[p] * coordinates[p]);
        Vectors.addScaled(values, isSine() ? 1 : -1, opposite.decode(turned));
      }
      return values;
    };
  }

  /**
   * Takes coordinates to the state on a coarser line, as {@link Space#coarsen} has it, without
   * going through this one.
   */
  UnaryOperator<double[]> coarsening(int count) {
    int fine = Math.max(count, 4 * Integer.highestOneBit(modes()));
    Space space = Space.of(line);
    if (!line.walled()) {
      FourierBasis basis = new FourierBasis(line.points(), modes(), fine);
      return fine == count
          ? basis::decode
          : coordinates -> space.coarsen(basis.decode(coordinates), count);
    }
    double merged = (double) line.points() / fine;
    double[] kept = new double[length];
    for (int p = 0; p < length; p++) {
      double half = angle(p) / 2;
      kept[p] = half == 0 ? 1 : StrictMath.sin(merged * half) / (merged * StrictMath.sin(half));
    }
    Transform coarser = withPoints(fine).transform();
    return coordinates -> {
      double[] means = Vectors.of(length, p -> coordinates[p] * kept[p] / Math.sqrt(merged));
      return space.coarsen(coarser.decode(means), count);
    };
  }

  /** The coordinates in these waves of a state in more or fewer of their kind. */
  double[] resized(double[] coordinates) {
    double[] resized = Arrays.copyOf(coordinates, length);
    if (!line.walled()) {
      int given = coordinates.length / 2;
      int shared = Math.min(given, modes());
      Arrays.fill(resized, shared + 1, length, 0);
      System.arraycopy(coordinates, given + 1, resized, modes() + 1, shared);
    }
    return resized;
  }

  /** The state's mean over the points. */
  double mean(double[] coordinates) {
    if (lowest == 0 && !isSine()) {
      return coordinates[0] / Math.sqrt(line.points());
    }
    double sum = 0;
    for (int p = lowest == 0 ? 1 : 0; p < coordinates.length; p++) {
      double half = angle(p) / 2;
      double middle = value(p, (line.points() - 1) / 2.0);
      sum += coordinates[p] * middle * StrictMath.sin(line.points() * half) / StrictMath.sin(half);
    }
    return sum / line.points();
  }

  /** The highest Fourier mode that any state has on a ring of this many mirror images. */
  public int modesOnRing(int copies) {
    return line.walled() ? Math.min(length, line.points()) * copies / 2 : modes();
  }

  /**
   * The Fourier coordinates, of the same norm, of the state and its mirror images on that ring.
   * With no images they are its own.
   */
  double[] onRing(double[] coordinates, int copies) {
    if (copies == 1) {
      return coordinates;
    }
    int highest = modesOnRing(copies);
    double[] ring = new double[2 * highest + 1];
    for (int p = 0; p < Math.min(length, line.points()); p++) {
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

  /** The transpose of {@link #onRing}. */
  double[] fromRing(double[] ring, int copies) {
    if (copies == 1) {
      return ring;
    }
    int highest = modesOnRing(copies);
    double[] coordinates = new double[length];
    for (int p = 0; p < Math.min(length, line.points()); p++) {
      int mode = (int) ((lowest + p) * copies / 2);
      double cos = StrictMath.cos(angle(p) / 2);
      double sin = StrictMath.sin(angle(p) / 2);
      double ofSine = mode > 0 ? ring[highest + mode] : 0;
      coordinates[p] = isSine() ? sin * ring[mode] - cos * ofSine : cos * ring[mode] + sin * ofSine;
    }
    return coordinates;
  }

  boolean isSine() {
    return walls.leftSign() < 0;
  }

  /** Between walls: function p at a point, or between two. */
  double value(int p, double index) {
    double phase = angle(p) * (index + 0.5);
    double size = Math.sqrt((lowest + p == 0 ? 1.0 : 2.0) / line.points());
    return size * (isSine() ? StrictMath.sin(phase) : StrictMath.cos(phase));
  }

  /** Of mode p. On a ring, a cosine and a sine share one. */
  double angle(int p) {
    return (line.walled() ? Math.PI * (lowest + p) : 2 * Math.PI * p) / line.points();
  }
}
