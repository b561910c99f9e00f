package io.qsweep.ansatz;

import io.qsweep.basis.ModeLayout;
import io.qsweep.cost.Ring;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * A Fourier state's complex amplitudes, by size and phase. An index has the mode of x in its low
 * bits and that of y above, each in two's complement. The state is their sum times exp(-2πipx).
 */
final class ModeAmplitudes {
  final double[] sizes;
  final double[] phases;
  private final List<Ring> rings;
  private final ModeLayout layout;
  private final Counts bits;

  ModeAmplitudes(List<Ring> rings, double[] coordinates) {
    this.rings = rings;
    layout = Ring.layout(rings);
    bits = bits(rings);
    sizes = new double[1 << bits.sum()];
    phases = new double[sizes.length];
    int modes = coordinates.length / 2;
    sizes[0] = Math.abs(coordinates[0]);
    phases[0] = coordinates[0] < 0 ? Math.PI : 0;
    for (int p = 1; p <= modes; p++) {
      // Mode p takes the conjugate of a + ib.
      int own = place(p, 1);
      int opposite = place(p, -1);
      sizes[own] = Math.hypot(coordinates[p], coordinates[modes + p]) / Math.sqrt(2);
      phases[own] = -Math.atan2(coordinates[modes + p], coordinates[p]);
      sizes[opposite] = sizes[own];
      phases[opposite] = -phases[own];
    }
    foldShortestWaves(coordinates);
  }

  /** The fewest qubits that hold the amplitudes of each ring's modes. */
  static Counts bits(List<Ring> rings) {
    return Counts.of(Direction.of(rings), along -> along.in(rings).bitsToPass(2));
  }

  /** A ring's shortest wave is its own opposite, so the amplitudes of the two add up. */
  private void foldShortestWaves(double[] coordinates) {
    int modes = coordinates.length / 2;
    Map<Integer, Complex> sums = new HashMap<>();
    for (int p = 1; p <= modes; p++) {
      int shortest = 0;
      for (Direction along : Direction.of(rings)) {
        int points = 1 << along.in(rings).qubits();
        shortest += 2 * Math.abs(layout.along(along, p)) == points ? 1 : 0;
      }
      if (shortest > 0) {
        Complex own =
            new Complex(coordinates[p], -coordinates[modes + p]).divide(Math.sqrt(2 << shortest));
        sums.merge(place(p, 1), own, Complex::add);
        sums.merge(place(p, -1), own.conjugate(), Complex::add);
      }
    }
    sums.forEach(
        (place, sum) -> {
          sizes[place] = sum.abs();
          phases[place] = sum.getArgument();
        });
  }

  /** Of a mode, or of its opposite. */
  private int place(int mode, int sign) {
    int ofX = Math.floorMod(sign * layout.along(Direction.X, mode), 1 << bits.x());
    int ofY = Math.floorMod(sign * layout.along(Direction.Y, mode), 1 << bits.y());
    return ofX + (ofY << bits.x());
  }
}
