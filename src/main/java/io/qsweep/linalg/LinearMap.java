package io.qsweep.linalg;

import java.util.Arrays;

/** A matrix on several fields' coordinates, end to end. */
public interface LinearMap {
  /** Below this, a pivot or a determinant is what rounding leaves of zero. It has no unit. */
  double SINGULAR = 1e-10;

  /** Adds this map's action on the start of {@code source} to the start of {@code result}. */
  void accumulate(double[] source, double[] result);

  /** Adds this map's action on a source that is zero but for one coordinate. */
  void accumulateColumn(int coordinate, double value, double[] result);

  /** Writes this map's action on {@code source} into another array. */
  default void apply(double[] source, double[] result) {
    Arrays.fill(result, 0);
    accumulate(source, result);
  }

  LinearMap transposed();
}
