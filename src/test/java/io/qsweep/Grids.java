package io.qsweep;

import io.qsweep.space.Walls;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Plain grid arithmetic with no FFT, as an oracle that shares no code with the engine. */
public final class Grids {
  private Grids() {}

  /** Those of an oracle's cell, which has spaces between them. */
  public static double[] numbers(String text) {
    return Pattern.compile(" ").splitAsStream(text).mapToDouble(Double::parseDouble).toArray();
  }

  public static double[] random(Random random, int length) {
    double[] values = new double[length];
    Arrays.setAll(values, i -> random.nextGaussian());
    return values;
  }

  /** The Fourier series with these coordinates, summed term by term. */
  public static double[] decode(double[] theta, int points) {
    int modes = theta.length / 2;
    double[] u = new double[points];
    for (int i = 0; i < points; i++) {
      u[i] = theta[0];
      for (int p = 1; p <= modes; p++) {
        double angle = 2 * Math.PI * p * i / points;
        u[i] += Math.sqrt(2) * (theta[p] * Math.cos(angle) - theta[modes + p] * Math.sin(angle));
      }
      u[i] /= Math.sqrt(points);
    }
    return u;
  }

  /** The same between walls, from the sines or cosines of the manual. */
  public static double[] decode(double[] theta, int points, Walls walls) {
    if (walls == Walls.PERIODIC) {
      return decode(theta, points);
    }
    double lowest =
        switch (walls) {
          case VALUES -> 1;
          case SLOPES -> 0;
          default -> 0.5;
        };
    boolean sines = walls == Walls.VALUES || walls == Walls.VALUE_AND_SLOPE;
    double[] u = new double[points];
    for (int p = 0; p < theta.length; p++) {
      double[] column = new double[points];
      for (int i = 0; i < points; i++) {
        double angle = Math.PI * (lowest + p) * (i + 0.5) / points;
        column[i] = sines ? Math.sin(angle) : Math.cos(angle);
      }
      u = plus(u, theta[p] / Math.sqrt(dot(column, column)), column);
    }
    return u;
  }

  public static double[] encode(double[] u, int modes) {
    return encode(u, modes, Walls.PERIODIC);
  }

  public static double[] encode(double[] u, int modes, Walls walls) {
    double[] theta = new double[2 * modes + 1];
    for (int j = 0; j < theta.length; j++) {
      double[] unit = new double[theta.length];
      unit[j] = 1;
      theta[j] = dot(decode(unit, u.length, walls), u);
    }
    return theta;
  }

  /** The least-squares fit by the waves of some walls and the two lowest of the opposite kind. */
  public static double[] fit(double[] u, int modes, Walls walls) {
    int length = 2 * modes + 1;
    RealMatrix columns = MatrixUtils.createRealMatrix(u.length, length + 2);
    for (int j = 0; j < length + 2; j++) {
      double[] unit = new double[length];
      unit[j % length] = 1;
      columns.setColumn(j, decode(unit, u.length, j < length ? walls : walls.differenced()));
    }
    return columns.operate(
        new SingularValueDecomposition(columns)
            .getSolver()
            .solve(new ArrayRealVector(u))
            .toArray());
  }

  /** Applies a map to each row, x fastest, and in a plane then to each column. */
  public static double[] alongEach(
      double[] values, List<Walls> walls, BiFunction<double[], Walls, double[]> map) {
    if (walls.size() == 1) {
      return map.apply(values, walls.get(0));
    }
    int side = (int) Math.sqrt(values.length);
    double[][] rows = new double[side][];
    Arrays.setAll(
        rows, j -> map.apply(Arrays.copyOfRange(values, j * side, (j + 1) * side), walls.get(0)));
    double[][] columns = new double[rows[0].length][];
    Arrays.setAll(
        columns,
        i -> map.apply(Arrays.stream(rows).mapToDouble(row -> row[i]).toArray(), walls.get(1)));
    double[] result = new double[columns.length * columns[0].length];
    Arrays.setAll(result, k -> columns[k % columns.length][k / columns.length]);
    return result;
  }

  /** The paper's circled plus to the power k. */
  public static double[] shift(double[] u, int k) {
    double[] shifted = new double[u.length];
    Arrays.setAll(shifted, i -> u[Math.floorMod(i + k, u.length)]);
    return shifted;
  }

  public static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    Arrays.setAll(product, i -> a[i] * b[i]);
    return product;
  }

  /** a + weight b. */
  public static double[] plus(double[] a, double weight, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + weight * b[i]);
    return sum;
  }

  public static double dot(double[] a, double[] b) {
    return Arrays.stream(times(a, b)).sum();
  }

  /** The weighted sum of shifts from -reach to reach, where there are 2 reach + 1 weights. */
  public static double[] stencil(double[] u, double scale, double... weights) {
    double[] sum = new double[u.length];
    for (int k = 0; k < weights.length; k++) {
      sum = plus(sum, scale * weights[k], shift(u, k - weights.length / 2));
    }
    return sum;
  }

  /** sin(2πx) after Crank-Nicolson's steps of u_t = -u_x, each of which turns it by one angle. */
  public static double[] advectedSine(int points, double dt, int steps) {
    double turn = 2 * Math.atan(dt / 2 * points * Math.sin(2 * Math.PI / points));
    return IntStream.range(0, points)
        .mapToDouble(i -> Math.sin(2 * Math.PI * i / points - steps * turn))
        .toArray();
  }
}
