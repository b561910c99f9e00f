package io.qsweep.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/** Sums over coordinates or grid values. */
public final class Vectors {
  private Vectors() {}

  /** A new array, from each entry's index. */
  public static double[] of(int length, IntToDoubleFunction entry) {
    double[] values = new double[length];
    for (int i = 0; i < length; i++) {
      values[i] = entry.applyAsDouble(i);
    }
    return values;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The sum of three arrays' products. Two sums halve the wait for additions. */
  public static double dot(double[] a, double[] b, double[] c) {
    int last = a.length - 1;
    double even = a.length % 2 == 1 ? a[last] * b[last] * c[last] : 0;
    double odd = 0;
    for (int i = 0; i < last; i += 2) {
      even += a[i] * b[i] * c[i];
      odd += a[i + 1] * b[i + 1] * c[i + 1];
    }
    return even + odd;
  }

  /** Fills {@code copy} from a place in {@code source}, and returns its squared norm. */
  public static double copyAndSquare(double[] source, int from, double[] copy) {
    double sum = 0;
    for (int i = 0; i < copy.length; i++) {
      double value = source[from + i];
      copy[i] = value;
      sum += value * value;
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double mean(double[] a) {
    double sum = 0;
    for (double value : a) {
      sum += value;
    }
    return sum / a.length;
  }

  /** The largest absolute value. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Adds {@code weight} times {@code addend} to {@code sum}. */
  public static void addScaled(double[] sum, double weight, double[] addend) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * addend[i];
    }
  }

  /** Applies the matrix (a b; c d) to the first so many pairs of entries, one of each array. */
  public static void mix(
      double[] xs, double[] ys, int count, double a, double b, double c, double d) {
    for (int j = 0; j < count; j++) {
      double x = xs[j];
      double y = ys[j];
      xs[j] = a * x + b * y;
      ys[j] = c * x + d * y;
    }
  }

  public static void scale(double[] values, double weight) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= weight;
    }
  }

  /** Multiplies {@code product} by {@code factor}, point by point. */
  public static void multiply(double[] product, double[] factor) {
    for (int i = 0; i < product.length; i++) {
      product[i] *= factor[i];
    }
  }

  /** Every product of an entry of each, with those of the first fastest. */
  public static double[] outer(double[] first, double[] second) {
    return of(
        first.length * second.length, i -> first[i % first.length] * second[i / first.length]);
  }

  /**
   * Applies a map to every row of a table, and then another to every column. A map may change the
   * length. With one map, the table is one row.
   */
  public static double[] alongEach(
      double[] table, int rowLength, List<UnaryOperator<double[]>> maps) {
    if (maps.size() == 1) {
      return maps.get(0).apply(table);
    }
    double[][] rows = new double[table.length / rowLength][];
    Arrays.setAll(
        rows,
        j -> maps.get(0).apply(Arrays.copyOfRange(table, j * rowLength, (j + 1) * rowLength)));
    int width = rows[0].length;
    double[] result = {};
    for (int i = 0; i < width; i++) {
      double[] column = new double[rows.length];
      for (int j = 0; j < column.length; j++) {
        column[j] = rows[j][i];
      }
      column = maps.get(1).apply(column);
      result = i == 0 ? new double[width * column.length] : result;
      for (int j = 0; j < column.length; j++) {
        result[i + j * width] = column[j];
      }
    }
    return result;
  }
}
