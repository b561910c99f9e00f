package io.qsweep.terms;

import io.qsweep.state.States;
import java.util.List;
import java.util.function.Consumer;

/**
 * Fills some arrays that are linear in a short point, from one table. That takes less time than a
 * transform for each.
 */
final class LinearTable {
  /** With more coordinates, transforms are as quick. */
  private static final int MOST_COORDINATES = 24;

  private static final int ABREAST = 4;

  private final double[][] targets;

  /** For each coordinate, the targets end to end. */
  private final double[][] columns;

  private final double[] factors;
  private final double[] sum;
  private final double[] zeros;

  /** {@code fill} writes the targets for a point in the slow way. */
  LinearTable(int dimension, List<double[]> targets, Consumer<double[]> fill) {
    this.targets = targets.toArray(double[][]::new);
    sum = new double[targets.stream().mapToInt(target -> target.length).sum()];
    zeros = new double[sum.length];
    factors = new double[(dimension + ABREAST - 1) / ABREAST * ABREAST];
    columns = new double[factors.length][sum.length];
    for (int j = 0; j < dimension; j++) {
      double[] unit = new double[dimension];
      unit[j] = 1;
      fill.accept(unit);
      int start = 0;
      for (double[] target : targets) {
        System.arraycopy(target, 0, columns[j], start, target.length);
        start += target.length;
      }
    }
  }

  /** Whether a table pays for points of this dimension. Grid values need no transform. */
  static boolean pays(int dimension, States states) {
    return dimension <= MOST_COORDINATES && states.basis(0).isModal();
  }

  void fill(double[] point) {
    System.arraycopy(point, 0, factors, 0, point.length);
    System.arraycopy(zeros, 0, sum, 0, sum.length);
    // Several columns a loop, each in an array of its own, is what the compiler vectorises.
    for (int j = 0; j < columns.length; j += ABREAST) {
      double[] a = columns[j];
      double[] b = columns[j + 1];
      double[] c = columns[j + 2];
      double[] d = columns[j + 3];
      double ofA = factors[j];
      double ofB = factors[j + 1];
      double ofC = factors[j + 2];
      double ofD = factors[j + 3];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += (ofA * a[i] + ofB * b[i]) + (ofC * c[i] + ofD * d[i]);
      }
    }
    int start = 0;
    for (double[] target : targets) {
      System.arraycopy(sum, start, target, 0, target.length);
      start += target.length;
    }
  }
}
