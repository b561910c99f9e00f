package io.qsweep.ansatz;

import io.qsweep.basis.FourierBasis;
import io.qsweep.basis.ModeLayout;
import io.qsweep.cost.Ring;
import io.qsweep.linalg.Vectors;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * The fewest points, a power of two in each direction, on which a product of Fourier states has the
 * mean that it has on its rings. Where it aliases on a ring, they are that ring's own.
 */
final class SmallGrid {
  private final List<Ring> rings;
  private final int states;
  private final ModeLayout layout;
  private final List<FourierBasis> lines;

  SmallGrid(List<Ring> rings, int states) {
    this.rings = rings;
    this.states = states;
    layout = Ring.layout(rings);
    lines =
        rings.stream()
            .map(
                ring ->
                    new FourierBasis(
                        1 << bits(ring, states), ring.modes(), 1 << bits(ring, states)))
            .toList();
  }

  /** Signs have as many modes that count as the product has, which doubles its degree. */
  static int bits(Ring ring, int states) {
    return ring.bitsToPass(ring.signs() == 0 ? states : 2 * states);
  }

  /** A state's values, x fastest. They have the length of its coordinates. */
  double[] values(double[] coordinates) {
    return Vectors.alongEach(
        layout.toProducts(coordinates), lines.get(0).length(), each(line -> line::decode));
  }

  /** The transpose of {@link #values}. */
  double[] coordinates(double[] values) {
    return layout.fromProducts(
        Vectors.alongEach(values, lines.get(0).samples(), each(line -> line::encode)));
  }

  /** The weights that make a mean over these points the signed one over the rings. */
  double[] signs() {
    return rings.stream().map(this::signs).reduce(Vectors::outer).orElseThrow();
  }

  /** The ring's signs, less the modes that no product has. They are constant on its quarters. */
  private double[] signs(Ring ring) {
    int points = 1 << ring.qubits();
    int samples = 1 << bits(ring, states);
    IntToDoubleFunction sign = point -> 1 - 2 * (Integer.bitCount(point & ring.signs()) % 2);
    if (samples == points || ring.signs() == 0) {
      return Vectors.of(samples, sign);
    }
    int modes = states * ring.modes();
    int quarter = points / 4;
    double[] coordinates = new double[2 * modes + 1];
    for (int p = 1; p <= modes; p++) {
      double angle = 2 * Math.PI * p / points;
      double size =
          Math.sqrt(2.0 / points) * StrictMath.sin(quarter * angle / 2) / StrictMath.sin(angle / 2);
      for (int start = 0; start < points; start += quarter) {
        double middle = angle * (start + (quarter - 1) / 2.0);
        coordinates[p] += sign.applyAsDouble(start) * size * StrictMath.cos(middle);
        coordinates[modes + p] -= sign.applyAsDouble(start) * size * StrictMath.sin(middle);
      }
    }
    return new FourierBasis(points, modes, samples).decode(coordinates);
  }

  private List<UnaryOperator<double[]>> each(Function<FourierBasis, UnaryOperator<double[]>> map) {
    return lines.stream().map(map).toList();
  }
}
