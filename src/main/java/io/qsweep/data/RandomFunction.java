package io.qsweep.data;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Numbers;
import io.qsweep.linalg.Vectors;
import io.qsweep.space.Direction;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * A Fourier series with independent normal weights of one variance, up to a shortest wavelength: S.
 * Filip, A. Javeed and L. N. Trefethen, "Smooth random functions, random ODEs, and Gaussian
 * processes" (2019). At every place its mean over the seeds is 0 and its variance 1.
 */
public final class RandomFunction implements GivenFunction {
  /**
   * The most wavelengths that a domain may span. Each value takes time in proportion to the number
   * of waves.
   */
  private static final int MOST_ON_A_LINE = 4096;

  private static final int MOST_IN_A_PLANE = 64;

  /** Between walls the period is this many lengths, so that the two ends are unrelated. */
  private static final double PERIOD_BETWEEN_WALLS = 1.2;

  /** A wavelength such as L/7 holds its own wave, however it rounds. */
  private static final double SLACK = 1 + 1e-12;

  private final Space space;
  private final String id;

  /**
   * By the mode in y from 0, and then in x from the most negative: the weights of the cosine and of
   * the sine.
   */
  private final double[][] weights;

  /**
   * It reads only the space's ends and walls. Throws InvalidInputException for what it cannot draw.
   */
  public RandomFunction(Space space, double wavelength, double seed) {
    if (seed != Math.rint(seed) || Math.abs(seed) > 1e15) {
      throw new InvalidInputException(
          "the seed of random is %s. Give a whole number, up to 1e15."
              .formatted(Numbers.format(seed)));
    }
    double longest = space.lines().stream().mapToDouble(Line::length).max().orElseThrow();
    double least = longest / (space.isPlane() ? MOST_IN_A_PLANE : MOST_ON_A_LINE);
    if (!(wavelength * SLACK >= least && wavelength <= longest * SLACK)) {
      throw new InvalidInputException(
          "the wavelength of random is %s. Give one from %s to the domain's length, %s."
              .formatted(
                  Numbers.rounded(wavelength, 6),
                  Numbers.rounded(least, 6),
                  Numbers.rounded(longest, 6)));
    }
    this.space = space;
    id = "random:" + wavelength + ":" + (long) seed;
    double inX = SLACK * period(Direction.X) / wavelength;
    double inY = space.isPlane() ? SLACK * period(Direction.Y) / wavelength : 0;
    weights = new double[(int) inY + 1][];
    int waves = 0;
    for (int q = 0; q < weights.length; q++) {
      int highest = (int) (inX * (q == 0 ? 1 : Math.sqrt(1 - q * q / (inY * inY))));
      weights[q] = new double[2 * (2 * highest + 1)];
      // The wave (p, q) is the wave (-p, -q).
      for (int p = q == 0 ? 0 : -highest; p <= highest; p++) {
        draw((long) seed, p, q, weights[q], 2 * (p + highest));
        waves += 2;
      }
    }
    double scale = Math.sqrt(2.0 / (waves - 1));
    Arrays.stream(weights).forEach(row -> Vectors.scale(row, scale));
    weights[0][weights[0].length / 2 - 1] /= Math.sqrt(2);
  }

  @Override
  public double at(double x, double y) {
    double inX = angle(Direction.X, x);
    double inY = space.isPlane() ? angle(Direction.Y, y) : 0;
    double cos = StrictMath.cos(inX);
    double sin = StrictMath.sin(inX);
    double sum = 0;
    for (int q = 0; q < weights.length; q++) {
      // Horner's rule, in powers of exp(i inX).
      double[] row = weights[q];
      double re = 0;
      double im = 0;
      for (int k = row.length - 2; k >= 0; k -= 2) {
        double turned = re * cos - im * sin + row[k];
        im = re * sin + im * cos - row[k + 1];
        re = turned;
      }
      int highest = row.length / 4;
      double phase = q * inY - highest * inX;
      sum += re * StrictMath.cos(phase) - im * StrictMath.sin(phase);
    }
    return sum;
  }

  @Override
  public String id() {
    return id;
  }

  /**
   * Each wave has a stream of its own, so a shorter wavelength keeps the longer waves. This is Box
   * and Muller's method.
   */
  private static void draw(long seed, int p, int q, double[] row, int at) {
    UniformRandomProvider stream =
        new SplitMix64(
            new SplitMix64(new SplitMix64(seed).nextLong() + ((long) q << 32) + p).nextLong());
    double size = Math.sqrt(-2 * StrictMath.log(1 - stream.nextDouble()));
    double angle = 2 * Math.PI * stream.nextDouble();
    row[at] = size * StrictMath.cos(angle);
    row[at + 1] = p == 0 && q == 0 ? 0 : size * StrictMath.sin(angle);
  }

  private double period(Direction along) {
    Line line = space.line(along);
    return line.length() * (line.walled() ? PERIOD_BETWEEN_WALLS : 1);
  }

  private double angle(Direction along, double place) {
    return 2 * Math.PI * (place - space.line(along).start()) / period(along);
  }
}
