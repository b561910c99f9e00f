package io.qsweep.cost;

import io.qsweep.space.Counts;
import io.qsweep.space.Direction;
import io.qsweep.space.Sides;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * All that fixes the gates of an {@link Overlap}'s circuit, but for their angles.
 *
 * @param rings by direction
 * @param shifted how many states of grid values have a shift. That of modes takes only phases.
 */
public record CircuitShape(List<Ring> rings, int states, Preparation preparation, Counts shifted) {
  private static final Map<CircuitShape, Long> CNOTS = new ConcurrentHashMap<>();

  /** Of states with these shifts. */
  public static CircuitShape of(List<Ring> rings, List<Counts> shifts, Preparation preparation) {
    Counts shifted = Counts.ZERO;
    for (Counts by : preparation.givesGridValues() ? shifts : List.<Counts>of()) {
      shifted = shifted.plus(new Counts(by.x() == 0 ? 0 : 1, by.y() == 0 ? 0 : 1));
    }
    return new CircuitShape(rings, shifts.size(), preparation, shifted);
  }

  /** The size of a register. */
  public int qubits() {
    return rings.get(0).qubits() + (rings.size() > 1 ? rings.get(1).qubits() : 0);
  }

  /** The ancilla, and a register for each state but the bra, which shares the first. */
  public int width() {
    return 1 + (states - 1) * qubits();
  }

  /** Whether its sum takes some points negated. */
  public boolean isSigned() {
    return rings.get(0).signs() != 0 || rings.get(rings.size() - 1).signs() != 0;
  }

  /** Whether it works on grid values. In a plain sum of two Fourier states, their QFTs cancel. */
  public boolean needsGrid() {
    return preparation.givesGridValues() || states > 2 || isSigned();
  }

  /** Those of the register that holds one of the states. */
  public RegisterGates register(int state) {
    return preparation.gates(width(), 1 + Math.max(0, state - 1) * qubits(), rings);
  }

  public long cnots() {
    return CNOTS.computeIfAbsent(this, unused -> new HadamardCircuit(example(), 1).gates().cnots());
  }

  /** Some overlap of this shape. */
  public Overlap example() {
    double[] zeros = new double[preparation.numbers(rings)];
    List<Overlap.State> all = new ArrayList<>();
    while (all.size() < states) {
      Counts shift =
          Counts.of(Direction.of(rings), along -> all.size() < shifted.along(along) ? 1 : 0);
      all.add(new Overlap.State(preparation, zeros, shift, Sides.PERIODIC));
    }
    return new Overlap(rings, all);
  }
}
