package io.qsweep.ansatz;

import io.qsweep.basis.FourierBasis;
import io.qsweep.basis.ModeLayout;
import io.qsweep.cost.Ring;
import io.qsweep.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/**
 * The fewest points, a power of two in each direction, on which a product of Fourier states has the
 * mean that it has on its rings. Where it aliases on a ring, they are that ring's own.
 */
final class SmallGrid {
  private final List<Ring> rings;
  private final ModeLayout layout;
  private final List<FourierBasis> lines;

  SmallGrid(List<Ring> rings, int states) {
    this.rings = rings;
    layout = Ring.layout(rings);
    lines =
        rings.stream()
            .map(
                ring ->
                    new FourierBasis(
                        1 << bits(ring, states), ring.modes(), 1 << bits(ring, states)))
            .toList();
  }

  static int bits(Ring ring, int states) {
    return ring.bitsToPass(states);
  }

  /** A state's values, x fastest. They have the length of its coordinates. */
  double[] values(double[] coordinates) {
    return alongEach(layout.toProducts(coordinates), FourierBasis::length, FourierBasis::decode);
  }

  private double[] alongEach(
      double[] given,
      ToIntFunction<FourierBasis> length,
      BiFunction<FourierBasis, double[], double[]> map) {
    double[] values = given;
    for (FourierBasis line : lines) {
      int from = length.applyAsInt(line);
      double[][] rows = new double[values.length / from][];
      for (int row = 0; row < rows.length; row++) {
        rows[row] = map.apply(line, Arrays.copyOfRange(values, row * from, (row + 1) * from));
      }
      // Transposing brings the next direction to the front.
      values =
          Vectors.of(rows.length * rows[0].length, i -> rows[i % rows.length][i / rows.length]);
    }
    return values;
  }
}
