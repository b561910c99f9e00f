package io.qsweep.cost;

import io.qsweep.layers.Layers;
import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that fixes the gates of an {@link Overlap}'s circuit, but for their angles.
 *
 * @param rings by direction
 * @param layers null for Fourier states
 * @param shifted how many layered states have a shift. That of a Fourier state takes only phases.
 */
public record CircuitShape(List<Ring> rings, int states, @Nullable Layers layers, Counts shifted) {
  /** Of Fourier states. */
  public CircuitShape(List<Ring> rings, int states) {
    this(rings, states, null, Counts.ZERO);
  }

  /** Of Fourier states on a line. */
  public CircuitShape(int qubits, int modes, int states, int signs) {
    this(List.of(new Ring(qubits, modes, signs)), states);
  }

  /** Of states with these shifts. */
  static CircuitShape of(List<Ring> rings, List<Counts> shifts, @Nullable Layers layers) {
    if (layers == null) {
      return new CircuitShape(rings, shifts.size());
    }
    Counts shifted =
        Counts.of(
            Direction.of(rings),
            direction ->
                (int) shifts.stream().filter(shift -> shift.along(direction) != 0).count());
    return new CircuitShape(rings, shifts.size(), layers, shifted);
  }

  /** The size of a register. */
  public int qubits() {
    int qubits = 0;
    for (Ring ring : rings) {
      qubits += ring.qubits();
    }
    return qubits;
  }

  /** Whether its sum takes some points negated. */
  public boolean isSigned() {
    return rings.get(0).signs() != 0 || rings.get(rings.size() - 1).signs() != 0;
  }

  /** Whether it works on grid values. In a plain sum of two Fourier states, their QFTs cancel. */
  public boolean needsGrid() {
    return layers != null || states > 2 || isSigned();
  }

  /** Some overlap of this shape. */
  public Overlap example() {
    double[] zeros = new double[layers == null ? Ring.layout(rings).length() : layers.angles()];
    List<Overlap.State> all = new ArrayList<>();
    while (all.size() < states) {
      Counts shift =
          Counts.of(
              Direction.of(rings), direction -> all.size() < shifted.along(direction) ? 1 : 0);
      all.add(new Overlap.State(zeros, shift, layers, Sides.PERIODIC));
    }
    return new Overlap(rings, all);
  }
}
